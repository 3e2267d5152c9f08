import { rewriteFileInput } from '../file-input.js'
import type { Rewrite } from '../nodes.js'

export const transfers: Rewrite[] = [rewriteFileInput]
