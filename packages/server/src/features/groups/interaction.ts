import type { Feature } from '../../kernel/app.js'

export const interaction: Feature[] = []
