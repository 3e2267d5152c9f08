import type { Rewrite } from '../nodes.js'

export const gale: Rewrite[] = []
