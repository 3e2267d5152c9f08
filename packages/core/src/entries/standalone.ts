import { launch, runningRuntime } from '../kernel/launch.js'
import type { Feature } from '../kernel/runtime.js'
import { Vue } from '../kernel/vue-api.js'

export function launchStandalone(features: Feature[]): void {
  // A second copy must not swap the Vue that the first one's plugins were given.
  if (!runningRuntime()) Reflect.set(window, 'Vue', Vue)
  launch(features)
}
