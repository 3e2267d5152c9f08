// livue.js: one file, for any server.
import { features } from '../features/index.js'
import { launchStandalone } from './standalone.js'

launchStandalone(features)
