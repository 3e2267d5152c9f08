// The script that our server injects. It loads its other parts on demand.
import { development, features } from '../features/index.js'
import { launchStandalone } from './standalone.js'

launchStandalone([...features, development])
