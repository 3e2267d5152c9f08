import * as Vue from 'vue'
import { features } from '../features/index.js'
import { launch, runningRuntime } from '../kernel/launch.js'

// A second copy must not swap the Vue that the first one's plugins were given.
if (!runningRuntime()) Reflect.set(window, 'Vue', Vue)
launch(features)
