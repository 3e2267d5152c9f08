// livue.js: one file, for any server.
import { features } from './features.js'
import { componentTemplates } from '../compat/html/component-template.js'
import { launchStandalone } from './standalone.js'

launchStandalone([...features, componentTemplates])
