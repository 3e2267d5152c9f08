import { literalDirectives, rewriteAlpine } from '../alpine.js'
import { rewriteListeners } from '../listeners.js'
import { rewriteModelAliases } from '../model-aliases.js'
import type { Rewrite } from '../nodes.js'
import { rewriteReplace } from '../replace.js'

export const plain: Rewrite[] = [
  rewriteAlpine,
  literalDirectives('component', 'message', 'files'),
  rewriteListeners,
  rewriteModelAliases,
  rewriteReplace,
]
