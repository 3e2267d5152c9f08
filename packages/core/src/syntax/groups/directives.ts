import type { Rewrite } from '../nodes.js'

export const directives: Rewrite[] = []
