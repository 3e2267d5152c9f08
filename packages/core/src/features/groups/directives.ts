import type { Feature } from '../../kernel/runtime.js'
import { directives as templateDirectives } from '../directives/index.js'
import { navigation } from '../navigation/index.js'
import { plugins } from '../plugins.js'

export const directives: Feature[] = [navigation, templateDirectives, plugins]
