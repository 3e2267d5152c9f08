import type { Feature } from '../../kernel/app.js'
import { development } from '../development/index.js'
import { embedding } from '../embedding/index.js'

export const adoption: Feature[] = [embedding, development]
