import { literalDirectives } from '../alpine.js'
import { rewriteDirectives } from '../directives.js'
import type { Rewrite } from '../nodes.js'

export const directives: Rewrite[] = [
  literalDirectives('loading', 'indicator', 'poll', 'current', 'scroll', 'navigate'),
  rewriteDirectives,
]
