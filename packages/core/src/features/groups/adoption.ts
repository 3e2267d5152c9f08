import type { Feature } from '../../kernel/runtime.js'
import { development } from '../development/index.js'

export const adoption: Feature[] = [development]
