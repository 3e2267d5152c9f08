import type { ElementNode } from '@vue/compiler-dom'
import { ElementTypes, NodeTypes } from './kinds.js'
import { handlerFunction } from './listeners.js'
import { createAttribute, createDirective, type Rewrite } from './nodes.js'
import { parseDirective } from './parse-directive.js'

/** The directive that `x-data` becomes. */
export const REGION = 'livue-data'

const SAME_IN_VUE = /^x-(on|bind|model|show|text|html|if|for)([.:]|$)/
/** These stay attributes, because their features look for them in the DOM. */
const KEPT_AS_ATTRIBUTE = /^x-(cloak|sync|confirm|navigate|poll-stop)/

/** Turns the Alpine directives that Gale's pages use into Vue's. */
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

/** Warns of `x-` attributes that no rewrite took, so call it after all of them. */
export function warnOfUnknownDirectives({ props, tag }: ElementNode): void {
  for (const { type, name } of props) {
    if (type === NodeTypes.ATTRIBUTE && name.startsWith('x-') && !KEPT_AS_ATTRIBUTE.test(name)) {
      console.warn(`[LiVue] ${name} on <${tag}> is not a directive that LiVue has, so it does nothing.`)
    }
  }
}
