// LiVue's additions to Vue's template syntax. The server's compiler and the browser's both apply them.
import type { Rewrite } from './nodes.js'
import { literalDirectives, rewriteAlpine } from './alpine.js'
import { rewriteFocusInvalid } from './bound-path.js'
import { rewriteDirectives } from './directives.js'
import { rewriteEditable } from './editable.js'
import { rewriteFileInput } from './file-input.js'
import { rewriteListeners } from './listeners.js'
import { rewriteModelAliases } from './model-aliases.js'
import { rewriteModel } from './model.js'
import { rewriteReplace } from './replace.js'
import { rewriteSync } from './sync.js'
import { rewriteTeleport } from './teleport.js'

export const rewrites: Rewrite[] = [
  rewriteAlpine,
  literalDirectives(
    'component',
    'message',
    'files',
    'loading',
    'indicator',
    'poll',
    'current',
    'scroll',
    'navigate',
  ),
  rewriteListeners,
  rewriteModelAliases,
  rewriteReplace,
  rewriteSync,
  rewriteDirectives,
  rewriteFocusInvalid,
  rewriteFileInput,
  rewriteModel,
  rewriteEditable,
  rewriteTeleport,
]
