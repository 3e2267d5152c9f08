import {
  ElementTypes,
  NodeTypes,
  createArrayExpression,
  createConditionalExpression,
  createRoot,
  createSimpleExpression,
  type CompilerError,
  type NodeTransform,
  type SimpleExpressionNode,
  type TemplateChildNode,
  type VNodeCall,
} from '@vue/compiler-dom'
import { ALL_CHANGED } from '../../../../protocol/src/changes.js'
import { codeOf } from '../../../../protocol/src/syntax/nodes.js'
import { dropFallbackContent } from '../../../../protocol/src/syntax/text.js'
import {
  DOMDirectiveTransforms,
  dependsOnScope,
  generate,
  getBaseTransformPreset,
  parserOptions,
  splitGenerated,
  transform,
} from '../vue-internals.js'
import { compileComposedTags } from './composed-tag.js'
import { transformModel } from './date-model.js'
import { forgetOnNewKey } from './keyed-content.js'
import { compileRegions } from './region.js'
import { CHANGED, FILLER, HOLES, VALUES, isDynamicNode } from './dynamics.js'
import { readsScopeLater, reuseElements } from './reuse-elements.js'
import type { Source } from './source.js'
import { parseStatements } from './statements.js'

const OURS = [VALUES, FILLER, HOLES]

const placeChildren = compileComposedTags((index) => `tag=>${FILLER}.place(${index},tag)`)

/** Makes each dynamic a call to the filler, with the `v-for` and slot variables that a nested template may use. */
const fillDynamics: NodeTransform = (node, context) => {
  if (node.type === NodeTypes.ROOT) for (const name of OURS) context.addIdentifiers(name)
  if (isDynamicNode(node)) {
    const locals = Object.keys(context.identifiers).filter(
      (name) => context.identifiers[name] && !OURS.includes(name),
    )
    const variables = node.isVolatile ? `,{${locals.join()}}` : node.isInRegion ? ',undefined' : ''
    node.codegenNode = createSimpleExpression(
      `${FILLER}.fill(${node.index}${variables}${node.isInRegion ? ',_ctx' : ''})`,
    )
  }
  if (node.type !== NodeTypes.ELEMENT) return undefined
  dropFallbackContent(node)
  return () => {
    const call = node.codegenNode as VNodeCall | undefined
    if (
      node.tagType === ElementTypes.ELEMENT &&
      call?.type === NodeTypes.VNODE_CALL &&
      node.children.some(isDynamicNode)
    )
      call.children = textWherePossible(node.children) ?? call.children
  }
}

/** Children that are only dynamics and static text render as one string, and so one text node, unless a dynamic holds markup. */
function textWherePossible(children: TemplateChildNode[]): VNodeCall['children'] {
  const dynamics = children.filter(isDynamicNode)
  if (children.length === 1)
    return createSimpleExpression(
      codeOf(dynamics[0]?.codegenNode as SimpleExpressionNode).replace('.fill(', '.only('),
    )
  const texts = children.map((child) => {
    if (isDynamicNode(child)) return `(${VALUES}[${child.index}]??"")`
    const text = child.type === NodeTypes.TEXT_CALL ? child.content : child
    return text.type === NodeTypes.TEXT ? JSON.stringify(text.content) : undefined
  })
  if (texts.includes(undefined)) return undefined
  const holdsMarkup = dynamics.map(({ index }) => `${VALUES}[${index}] instanceof Object`).join('||')
  return createConditionalExpression(
    createSimpleExpression(holdsMarkup),
    createArrayExpression(children),
    createSimpleExpression(['""', ...texts].join('+')),
    false,
  ) as unknown as VNodeCall['children']
}

/**
 * True if rendering reads nothing but the template's values. It is found by compiling again
 * without the directives that read the scope only later.
 */
export function isPure(source: Source, nodes: TemplateChildNode[]): boolean {
  const strip = (node: TemplateChildNode): TemplateChildNode =>
    node.type === NodeTypes.ELEMENT
      ? {
          ...node,
          props: node.props.filter(
            (prop) => prop.type !== NodeTypes.DIRECTIVE || !readsScopeLater(prop, node),
          ),
          children: node.children.map(strip),
        }
      : node
  return !dependsOnScope(generateRender(source, nodes.map(strip)).render)
}

/** Vue's own compiler does the work. The result needs only the runtime build of Vue. */
export function generateRender(
  source: Source,
  nodes: TemplateChildNode[],
): { preamble: string; render: string } {
  const root = createRoot(structuredClone(nodes))
  const [nodeTransforms, directiveTransforms] = getBaseTransformPreset(true)
  const options = {
    mode: 'function',
    prefixIdentifiers: true,
    whitespace: 'preserve',
    isBuiltInComponent: parserOptions.isBuiltInComponent,
    onError(error: CompilerError): void {
      source.failAt(error.loc?.start.offset ?? 0)(
        `Vue cannot compile this: ${error.message.replace(/\.?$/, '.')} Correct the template here.`,
      )
    },
  } as const
  transform(root, {
    ...options,
    nodeTransforms: [
      reuseElements(),
      parseStatements,
      compileRegions,
      placeChildren,
      fillDynamics,
      ...nodeTransforms,
      forgetOnNewKey,
    ],
    directiveTransforms: { ...directiveTransforms, ...DOMDirectiveTransforms, model: transformModel },
  })
  if (root.children.length === 0) return { preamble: '', render: '()=>Vue.createCommentVNode()' }

  // Vue returns a lone text or interpolation as a string, and a dynamic needs a vnode.
  const isText = [NodeTypes.TEXT, NodeTypes.INTERPOLATION, NodeTypes.COMPOUND_EXPRESSION].includes(
    root.codegenNode?.type ?? NodeTypes.ROOT,
  )
  // Indentation is removed, unless a template literal may be present: only there is a raw line break part of a value.
  const { code } = generate(root, options)
  const compact = code.includes('`') ? code : code.replace(/\n\s+/g, '\n')
  const [preamble, body] = splitGenerated(compact)
  const render = `function(_ctx,_cache,${VALUES},${FILLER},${CHANGED}=${ALL_CHANGED})${body}`
  return {
    preamble,
    render: isText ? `(...a)=>Vue.createTextVNode((${render})(...a))` : render,
  }
}
