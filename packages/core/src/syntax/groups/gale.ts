import type { Rewrite } from '../nodes.js'
import { rewriteSync } from '../sync.js'

export const gale: Rewrite[] = [rewriteSync]
