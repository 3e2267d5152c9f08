import type { Feature } from '../../kernel/runtime.js'
import { expiry } from '../expiry.js'
import { retry } from '../retry.js'

export const production: Feature[] = [retry, expiry]
