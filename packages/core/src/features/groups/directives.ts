import type { Feature } from '../../kernel/runtime.js'
import { redirect } from '../redirect.js'

export const directives: Feature[] = [redirect]
