import {
  ElementTypes,
  NodeTypes,
  createRoot,
  createSimpleExpression,
  type CallExpression,
  type NodeTransform,
} from '@vue/compiler-dom'
import { holes } from '../../../../protocol/src/holes.js'
import { FIRST_DYNAMIC, type WireView } from '../../../../protocol/src/wire.js'
import { compileComposedTags } from '../compile/composed-tag.js'
import { HOLES, VALUES, isDynamicNode, type ContentDynamic, type DynamicNode } from '../compile/dynamics.js'
import { compileRegions } from '../compile/region.js'
import type { SplitTemplate } from '../compile/split-template.js'
import { memoize } from '../memoize.js'
import { generate, getBaseTransformPreset, splitGenerated, transform } from '../vue-internals.js'
import { GUARDS, PAINTER, guardTemplate } from './guard-template.js'
import { MarkupCode, PRINTERS } from './markup-code.js'
import { EMPTY_SCOPE, type Scope } from './scope.js'

/**
 * A template is compiled to markup, and to vnodes for where it is the slot content of a Vue component.
 * `root` is markup whose first tag gets the attributes of a component's root.
 */
export type Form = 'markup' | 'root' | 'vnodes'

/** Gives a string or a vnode, according to its form. A lone text is a string in either. */
export type PaintFunction = (scope: Scope, values: WireView, painter: object) => unknown

const OURS = [VALUES, HOLES, GUARDS, PAINTER]

const placeChildren = compileComposedTags((index) => `slots=>${PAINTER}.place(${VALUES}[${index}],slots)`)

/** Has `<slot>` take the slots from the painter. In an `x-data` element the scope may be unknown, and would throw. */
const readOwnSlots: NodeTransform = (node) => {
  if (node.type !== NodeTypes.ELEMENT || node.tagType !== ElementTypes.SLOT) return undefined
  return () => {
    ;(node.codegenNode as CallExpression).arguments[0] = `${PAINTER}.slots`
  }
}

function compile(template: SplitTemplate, form: Form, scopeId?: string): PaintFunction {
  /** For each content dynamic, the arguments of the painter's `markupOf` and `vnodeOf`. */
  const argumentsOf = new Map<DynamicNode, string>()
  const fillDynamics: NodeTransform = (node, context) => {
    if (node.type === NodeTypes.ROOT) for (const name of OURS) context.addIdentifiers(name)
    if (!isDynamicNode(node)) return
    const locals = Object.keys(context.identifiers).filter(
      (name) => context.identifiers[name] && !OURS.includes(name),
    )
    const { isRepeated } = template.dynamics[node.index - FIRST_DYNAMIC] as ContentDynamic
    const scope = node.isVolatile ? `${PAINTER}.withLocals(_ctx,{${locals.join()}},${isRepeated})` : '_ctx'
    argumentsOf.set(node, `${VALUES}[${node.index}],${scope}`)
    node.codegenNode = createSimpleExpression(`${PAINTER}.vnodeOf(${argumentsOf.get(node)})`)
  }

  const root = createRoot(guardTemplate(structuredClone(template.nodes), scopeId))
  const [nodeTransforms, directiveTransforms] = getBaseTransformPreset(true)
  const options = { mode: 'function', prefixIdentifiers: true, whitespace: 'preserve' } as const
  transform(root, {
    ...options,
    nodeTransforms: [compileRegions, placeChildren, readOwnSlots, fillDynamics, ...nodeTransforms],
    directiveTransforms,
  })
  const markup = new MarkupCode((node) => `${PAINTER}.markupOf(${argumentsOf.get(node)})`)
  if (form === 'markup') root.codegenNode = markup.of(root.children)
  if (form === 'root') root.codegenNode = markup.ofRoot(root.children)

  const [preamble, body] = splitGenerated(generate(root, options).code)
  const code = `"use strict"; return function(_ctx,${VALUES},${PAINTER}){const {guards:${GUARDS},helpers:Vue}=${PAINTER};${preamble}\n${body}}`
  // Vue lets a template use `console`. It is shadowed, so that a log is written only in the browser.
  // oxlint-disable-next-line typescript/no-implied-eval -- the template's static text is the developer's code
  return new Function(HOLES, PRINTERS, 'console', code)(holes, markup.printers, EMPTY_SCOPE) as PaintFunction
}

/** By form and scope id. The application's source bounds their number. */
const variantsOf = memoize((_template: SplitTemplate) => new Map<string, PaintFunction>())

/** The first paint of a template. Vue's compiler makes it from the same syntax tree as the browser's render function. */
export function paintFunction(template: SplitTemplate, form: Form, scopeId?: string): PaintFunction {
  const variants = variantsOf(template)
  const key = scopeId ? `${form} ${scopeId}` : form
  let paint = variants.get(key)
  if (!paint) variants.set(key, (paint = compile(template, form, scopeId)))
  return paint
}
