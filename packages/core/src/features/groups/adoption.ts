import type { Feature } from '../../kernel/runtime.js'

export const adoption: Feature[] = []
