import type { Rewrite } from '../nodes.js'

export const plain: Rewrite[] = []
