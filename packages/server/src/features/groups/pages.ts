import type { Feature } from '../../kernel/app.js'
import { validation } from '../validation/index.js'

export const pages: Feature[] = [validation]
