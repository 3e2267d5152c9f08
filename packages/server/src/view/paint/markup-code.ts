import {
  ElementTypes,
  NodeTypes,
  createCompoundExpression,
  createFunctionExpression,
  type CompoundExpressionNode,
  type ElementNode,
  type ForNode,
  type IfNode,
  type JSChildNode,
  type ObjectExpression,
  type SimpleExpressionNode,
  type TemplateChildNode,
  type VNodeCall,
} from '@vue/compiler-dom'
import { isDynamicNode, type DynamicNode } from '../compile/dynamics.js'
import { escapeHtml } from '../escape.js'
import { createForLoopParams, isVoidTag } from '../vue-internals.js'
import { attributePrinter } from './attributes.js'
import { needsVNodes } from './elements.js'
import { PAINTER } from './guard-template.js'
import { GAP } from './stand-ins.js'

/** The name in compiled code of the template's attribute printers. */
export const PRINTERS = '$$a'

/** JavaScript: source text, and nodes that Vue's generator prints. */
type Code = (string | JSChildNode | TemplateChildNode)[]
/** Markup that is known now, or the code that gives it. */
type Piece = string | Code

const toExpression = (code: Code): CompoundExpressionNode =>
  createCompoundExpression(code as CompoundExpressionNode['children'])

function concatenate(pieces: Piece[]): Code {
  const merged: Piece[] = []
  for (const piece of pieces) {
    if (typeof piece === 'string' && typeof merged.at(-1) === 'string')
      merged.push(`${merged.pop() as string}${piece}`)
    else merged.push(piece)
  }
  const terms = merged.flatMap((piece) => [
    '+',
    ...(typeof piece === 'string' ? [JSON.stringify(piece)] : piece),
  ])
  return terms.length > 0 ? ['(', ...terms.slice(1), ')'] : ['""']
}

/** Whether each prop has a fixed name, and none is a directive's value. */
function hasPlainProps({ props }: VNodeCall): boolean {
  if (!props) return true
  if (props.type !== NodeTypes.JS_OBJECT_EXPRESSION) return false
  return props.properties.every(
    ({ key }) =>
      key.type === NodeTypes.SIMPLE_EXPRESSION && key.isStatic && !/^v-(model|text|html)$/.test(key.content),
  )
}

/**
 * Turns a tree that Vue has transformed into one string expression, which is several times faster than making
 * vnodes and printing them. Conditions, loops and props are Vue's own. Components stay vnodes.
 */
export class MarkupCode {
  readonly printers: ((value: unknown) => string)[] = []

  constructor(readonly markupOf: (dynamic: DynamicNode) => string) {}

  of(nodes: TemplateChildNode[]): CompoundExpressionNode {
    return toExpression(concatenate(nodes.flatMap((node) => this.#node(node))))
  }

  #node(node: TemplateChildNode): Piece[] {
    if (isDynamicNode(node)) return [[this.markupOf(node)]]
    if ('isGap' in node) return [GAP]
    switch (node.type) {
      case NodeTypes.TEXT:
        return [escapeHtml(node.content)]
      case NodeTypes.INTERPOLATION:
        return [[`${PAINTER}.escape(`, node.content, ')']]
      case NodeTypes.TEXT_CALL:
        return this.#node(node.content)
      case NodeTypes.COMPOUND_EXPRESSION:
        return node.children.flatMap((child) =>
          typeof child === 'object' ? this.#node(child as TemplateChildNode) : [],
        )
      case NodeTypes.IF:
        return [this.#condition(node)]
      case NodeTypes.FOR:
        return [this.#loop(node)]
      case NodeTypes.ELEMENT:
        return this.#element(node)
      default:
        return []
    }
  }

  #condition({ branches }: IfNode): Code {
    const choices = branches.flatMap(({ condition, children }): Code =>
      condition ? ['(', condition, ')?', this.of(children), ':'] : [this.of(children)],
    )
    return ['(', ...choices, branches.at(-1)?.condition ? '"")' : ')']
  }

  #loop({ source, parseResult, children }: ForNode): Code {
    const row = createFunctionExpression(createForLoopParams(parseResult), this.of(children))
    return [`${PAINTER}.repeat(`, source, ',', row, ')']
  }

  #element(element: ElementNode): Piece[] {
    const { tag, children } = element
    const call = element.codegenNode as VNodeCall
    if (element.tagType === ElementTypes.SLOT || call.isComponent || needsVNodes(tag))
      return [[`${PAINTER}.print(`, call, ')']]
    if (!hasPlainProps(call))
      return [
        [
          `${PAINTER}.printElement(${JSON.stringify(tag)},`,
          call.props as JSChildNode,
          ',',
          this.of(children),
          ')',
        ],
      ]
    const attributes = ((call.props as ObjectExpression | undefined)?.properties ?? []).map(
      ({ key, value }): Piece => {
        const print = attributePrinter((key as SimpleExpressionNode).content)
        if (value.type === NodeTypes.SIMPLE_EXPRESSION && value.isStatic) return print(value.content)
        return [`${PRINTERS}[${this.printers.push(print) - 1}](`, value, ')']
      },
    )
    const open = [`<${tag}`, ...attributes, '>']
    return isVoidTag(tag) ? open : [...open, ...children.flatMap((child) => this.#node(child)), `</${tag}>`]
  }
}
