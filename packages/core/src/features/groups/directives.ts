import type { Feature } from '../../kernel/runtime.js'
import { navigation } from '../navigation/index.js'

export const directives: Feature[] = [navigation]
