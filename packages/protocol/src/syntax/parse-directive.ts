import type { DirectiveNode, SimpleExpressionNode, SourceLocation } from '@vue/compiler-dom'
import { parseLoop } from './loops.js'
import { createDirective } from './nodes.js'

/** The directive that each of Vue's one-character prefixes stands for. */
export const SHORTHANDS: Record<string, string> = { '@': 'on', ':': 'bind', '.': 'bind', '#': 'slot' }

/** The directive that an attribute such as `v-on:click.stop`, `:[name]` or `#header` stands for, if any. */
export function parseDirective(
  written: string,
  code: string,
  loc: SourceLocation,
): DirectiveNode | undefined {
  const match = /^(?:v-([^.:]+):?|([@:.#]))(?:\[(.+)\]|([^.]*))(.*)/.exec(written)
  if (!match) return undefined
  const [, long, short = '', dynamic, fixed = '', rest = ''] = match
  const name = long ?? SHORTHANDS[short] ?? ''
  // A slot has no modifiers, and its name may hold a dot.
  const arg = dynamic ?? (name === 'slot' ? fixed + rest : fixed)
  const modifiers = name === 'slot' ? [] : (short === '.' ? `${rest}.prop` : rest).split('.').slice(1)
  const directive = createDirective(
    name,
    { arg: arg || undefined, code: code.trim() || undefined, modifiers },
    loc,
  )
  if (dynamic) (directive.arg as SimpleExpressionNode).isStatic = false
  if (name === 'for') directive.forParseResult = parseLoop(code, loc)
  return directive
}
