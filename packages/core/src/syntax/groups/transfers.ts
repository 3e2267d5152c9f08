import type { Rewrite } from '../nodes.js'

export const transfers: Rewrite[] = []
