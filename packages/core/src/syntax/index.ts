// LiVue's additions to Vue's template syntax. The server's compiler and the browser's both apply them.
import { rewriteModel } from './model.js'
import type { Rewrite } from './nodes.js'
import { rewriteTeleport } from './teleport.js'
import { plain } from './groups/plain.js'
import { gale } from './groups/gale.js'
import { directives } from './groups/directives.js'
import { transfers } from './groups/transfers.js'

export const rewrites: Rewrite[] = [
  ...plain,
  ...gale,
  ...directives,
  ...transfers,
  rewriteModel,
  rewriteTeleport,
]
