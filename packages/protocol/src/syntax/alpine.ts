import type { DirectiveNode, ElementNode, SimpleExpressionNode, SourceLocation } from '@vue/compiler-dom'
import { ElementTypes, NodeTypes, createSimpleExpression } from './kinds.js'
import { handlerFunction } from './listeners.js'
import { createAttribute, createDirective, type Rewrite } from './nodes.js'

/** The directive that `x-data` becomes. */
export const REGION = 'livue-data'

const SAME_IN_VUE = /^x-(on|bind|model|show|text|html|if|for)([.:]|$)/
/** Read from the DOM by the features that they belong to. */
const KEPT_AS_ATTRIBUTE = /^x-(cloak|sync|confirm|navigate|poll-stop)/
const SHORTHANDS: Record<string, string> = { '@': 'on', ':': 'bind', '.': 'bind', '#': 'slot' }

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
  if (name === 'for') {
    const [, aliases = '', source = ''] = /^\s*\(?([^]*?)\)?\s+(?:in|of)\s+([^]*)/.exec(code) ?? []
    const [, first = '', second, third] = /^([^]*?)(?:,([^,}\]]*))?(?:,([^,}\]]*))?$/.exec(aliases) ?? []
    const [value, key, index] = [first, second, third].map((alias) =>
      alias ? createSimpleExpression(alias.trim(), false, loc) : undefined,
    )
    directive.forParseResult = {
      source: createSimpleExpression(source, false, loc),
      value,
      key,
      index,
      finalized: false,
    }
  }
  return directive
}

/** Maps the forms of Alpine that Gale's pages use onto Vue's. */
export function rewriteAlpine(element: ElementNode): void {
  element.props = element.props.map((prop) => {
    if (prop.type !== NodeTypes.ATTRIBUTE) return prop
    const { name, loc } = prop
    const code = prop.value?.content ?? ''
    if (name === 'x-ref') return createAttribute('ref', code, loc)
    if (name === 'x-data') return createDirective(REGION, { code: code.trim() || '{}' }, loc)
    if (name === 'x-init') return createDirective('livue-init', { code: handlerFunction(code) }, loc)
    if (element.tag === 'template' && /^x-(if|for)$/.test(name)) {
      ;(element as { tagType: number }).tagType = ElementTypes.TEMPLATE
    }
    return (SAME_IN_VUE.test(name) && parseDirective(`v${name.slice(1)}`, code, loc)) || prop
  })
}

/** For directives whose `x-` form takes plain text: `x-name.modifier="text"` becomes `v-name.modifier="'text'"`. */
export function literalDirectives(...names: string[]): Rewrite {
  return (element) => {
    element.props = element.props.map((prop) => {
      if (prop.type !== NodeTypes.ATTRIBUTE) return prop
      const [written = '', ...modifiers] = prop.name.split('.')
      const name = names.find((one) => written === `x-${one}`)
      const code = JSON.stringify(prop.value?.content ?? '')
      return name ? createDirective(name, { code, modifiers }, prop.loc) : prop
    })
  }
}

/** Call after every rewrite. */
export function warnOfUnknownDirectives({ props, tag }: ElementNode): void {
  for (const { type, name } of props) {
    if (type === NodeTypes.ATTRIBUTE && name.startsWith('x-') && !KEPT_AS_ATTRIBUTE.test(name)) {
      console.warn(`[LiVue] ${name} on <${tag}> is not a directive that LiVue has, so it does nothing.`)
    }
  }
}
