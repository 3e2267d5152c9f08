import LiVue from 'livue'
import { registerPlugins } from './plugins.js'

LiVue.setup((app) => registerPlugins(app, document.documentElement.lang))
