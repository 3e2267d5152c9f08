import {
  ElementTypes,
  NodeTypes,
  createCompoundExpression,
  findProp,
  hasDynamicKeyVBind,
  type DirectiveNode,
  type ElementNode,
  type NodeTransform,
  type TemplateChildNode,
  type VNodeCall,
} from '@vue/compiler-dom'
import { FIRST_RENDER, bitOf } from '../../../../protocol/src/changes.js'
import { codeOf, directivesOf } from '../../../../protocol/src/syntax/nodes.js'
import { cacheEntry, dependsOnScope, stringifyExpression } from '../vue-internals.js'
import { isSharedCheckbox } from './checkbox-model.js'
import { CHANGED, FILLER, isDynamicNode } from './dynamics.js'

/** The bits of the dynamics that a node is made from, or `undefined` if it also reads something else. */
type Inputs = number | undefined

/** The globals of a template that can give another result each time. */
const VARIES = /\b(Date|Intl|Math\.random)\b/

const union = (all: Inputs[]): Inputs =>
  all.includes(undefined) ? undefined : (all as number[]).reduce((sum, bits) => sum | bits, FIRST_RENDER)

const dynamicsIn = (code: string): Inputs =>
  union([...code.matchAll(/\$\$v\[(\d+)]/g)].map(([, index]) => bitOf(Number(index))))

/** Whether a directive, as written, compiles to a function that reads the scope only when it is called. */
export const readsScopeLater = (directive: DirectiveNode, element: ElementNode): boolean =>
  directive.name === 'model'
    ? isSharedCheckbox(element)
    : directive.name === 'on' &&
      /^[\w:-]+$/.test(codeOf(directive.arg)) &&
      !directive.rawName?.includes('[') &&
      codeOf(directive.exp).trimEnd().endsWith(')')

/** An element that renders once for each render of its template: no component, region, `v-once` or `v-memo`. */
const isPlain = (node: TemplateChildNode): node is ElementNode =>
  node.type === NodeTypes.ELEMENT &&
  node.tagType === ElementTypes.ELEMENT &&
  (node.codegenNode as VNodeCall | undefined)?.tag === `"${node.tag}"`

/**
 * Makes each element that depends on dynamics alone return its last vnode until one of them changes, as a
 * `v-memo` on it would. Vue skips such a vnode, so a new value in one cell costs only that cell.
 */
export function reuseElements(): NodeTransform {
  const later = new Set<DirectiveNode>()
  const known = new Map<TemplateChildNode, Inputs>()

  function inputsOfCode(expression: DirectiveNode['exp'], isLater = false): Inputs {
    const code = expression ? stringifyExpression(expression) : ''
    return !isLater && (dependsOnScope(code) || VARIES.test(code)) ? undefined : dynamicsIn(code)
  }

  function inputsOfElement(element: ElementNode): Inputs {
    const directives = directivesOf(element)
    // Vue writes a bound `value` at every render, which takes back what the user has typed.
    if (findProp(element, 'value', true) && !isSharedCheckbox(element)) return undefined
    if (directives.some((one) => !later.has(one) && !/^(bind|on|text)$/.test(one.name))) return undefined
    return union([
      ...directives.flatMap((one) => [inputsOfCode(one.arg), inputsOfCode(one.exp, later.has(one))]),
      ...element.children.map(inputsOf),
    ])
  }

  function inputsOf(node: TemplateChildNode | string | symbol): Inputs {
    if (typeof node !== 'object') return FIRST_RENDER
    if (isDynamicNode(node)) return FIRST_RENDER | bitOf(node.index)
    if (node.type === NodeTypes.TEXT) return FIRST_RENDER
    if (node.type === NodeTypes.TEXT_CALL) return inputsOf(node.content)
    if (node.type === NodeTypes.INTERPOLATION) return inputsOfCode(node.content)
    if (node.type === NodeTypes.COMPOUND_EXPRESSION)
      return union((node.children as TemplateChildNode[]).map(inputsOf))
    if (!known.has(node)) known.set(node, isPlain(node) ? inputsOfElement(node) : undefined)
    return known.get(node)
  }

  return (node, context) => {
    if (node.type === NodeTypes.ELEMENT)
      for (const directive of directivesOf(node)) if (readsScopeLater(directive, node)) later.add(directive)
    if (node.type !== NodeTypes.ROOT) return undefined

    function reuseChildrenOf(parent: ElementNode): void {
      // A new key makes a new element, whose children must be new too.
      if (findProp(parent, 'key', true) || hasDynamicKeyVBind(parent)) return
      const whole = inputsOf(parent)
      for (const child of parent.children.filter(isPlain)) {
        const inputs = inputsOf(child)
        reuseChildrenOf(child)
        if (inputs === undefined || inputs === whole) continue
        const entry = cacheEntry(context)
        const [made, last] = [child.codegenNode as never, `:${FILLER}.reuse(${entry})`]
        child.codegenNode = createCompoundExpression([`${CHANGED}&${inputs}?${entry}=`, made, last]) as never
      }
    }
    return () => node.children.filter(isPlain).forEach(reuseChildrenOf)
  }
}
