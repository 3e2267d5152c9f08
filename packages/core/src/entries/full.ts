// livue.js: one file, for any server.
import { features } from '../features/index.js'
import { componentTemplates } from '../features/plain/component-template.js'
import { launchStandalone } from './standalone.js'

launchStandalone([...features, componentTemplates])
