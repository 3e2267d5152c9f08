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
  type SimpleExpressionNode,
  type TemplateChildNode,
  type VNodeCall,
} from '@vue/compiler-dom'
import { isCheckable } from '../../../../protocol/src/syntax/elements.js'
import { isDynamicNode, type DynamicNode } from '../compile/dynamics.js'
import { escapeHtml } from '../escape.js'
import { NORMALIZE_CLASS, createForLoopParams, isVoidTag } from '../vue-internals.js'
import { attributePrinter } from './attributes.js'
import { checkablePrinter, needsVNodes } from './elements.js'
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

type Printer = (value: unknown, model: unknown) => string
type FixedProps = [key: string, value: JSChildNode][]

const isStatic = (node: JSChildNode): node is SimpleExpressionNode =>
  node.type === NodeTypes.SIMPLE_EXPRESSION && node.isStatic

/** An element's props, if each has a fixed name. */
function fixedPropsOf({ props }: VNodeCall): FixedProps | undefined {
  if (!props) return []
  if (props.type !== NodeTypes.JS_OBJECT_EXPRESSION || !props.properties.every(({ key }) => isStatic(key)))
    return undefined
  return props.properties.map(({ key, value }) => [(key as SimpleExpressionNode).content, value])
}

/** Vue's compiler wraps a bound class in `normalizeClass`, which the printer calls anyway. */
const withoutNormalizing = (value: JSChildNode): JSChildNode =>
  value.type === NodeTypes.JS_CALL_EXPRESSION && value.callee === NORMALIZE_CLASS
    ? (value.arguments[0] as JSChildNode)
    : value

const isDirectiveKey = (key: string): boolean => /^v-(model|text|html)$/.test(key)

/**
 * Turns a tree that Vue has transformed into one string expression, which is several times faster than making
 * vnodes and printing them. Conditions, loops and props are Vue's own. Components stay vnodes.
 */
export class MarkupCode {
  readonly printers: Printer[] = []

  constructor(readonly markupOf: (dynamic: DynamicNode) => string) {}

  of(nodes: TemplateChildNode[]): CompoundExpressionNode {
    return toExpression(concatenate(nodes.flatMap((node) => this.#node(node))))
  }

  /** Only the start of the markup goes to `markRoot`, since reading a concatenated string makes V8 copy all of it. */
  ofRoot(nodes: TemplateChildNode[]): CompoundExpressionNode {
    const pieces = nodes.flatMap((node) => this.#node(node))
    const length = pieces.indexOf('>') + 1 || pieces.length
    const start: Code = [`${PAINTER}.markRoot(`, ...concatenate(pieces.slice(0, length)), ')']
    return toExpression(concatenate([start, ...pieces.slice(length)]))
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
    const props = fixedPropsOf(call)
    const attributes = props && (tag === 'input' ? this.#inputAttributes(props) : this.#attributes(props))
    if (!attributes) {
      const start = `${PAINTER}.printElement(${JSON.stringify(tag)},`
      return [[start, call.props as JSChildNode, ',', this.of(children), ')']]
    }
    const open = [`<${tag}`, ...attributes, '>']
    return isVoidTag(tag) ? open : [...open, ...children.flatMap((child) => this.#node(child)), `</${tag}>`]
  }

  /** Nothing if a directive makes them depend on each other. */
  #attributes(props: FixedProps): Piece[] | undefined {
    if (props.some(([key]) => isDirectiveKey(key))) return undefined
    return props.map(([key, value]) => {
      const print = attributePrinter(key)
      return isStatic(value)
        ? print(value.content)
        : [this.#callOf(print), key === 'class' ? withoutNormalizing(value) : value, ')']
    })
  }

  /** A checkbox or radio button with `v-model` often stands in every row of a list, so its usual form is compiled too. */
  #inputAttributes(props: FixedProps): Piece[] | undefined {
    const named = (name: RegExp): FixedProps => props.filter(([key]) => name.test(key))
    const [types, values, models] = [named(/^\^?type$/), named(/^\^?value$/), named(/^v-model$/)]
    const [type, value, model] = [types[0]?.[1], values[0]?.[1], models[0]?.[1]]
    const isUsual =
      types.length === 1 && values.length <= 1 && named(/^\^?(checked|true-value)$/).length === 0
    if (!isUsual || !model || !type || !isStatic(type) || !isCheckable(type.content))
      return this.#attributes(props)
    const others = props.filter((prop) => prop !== values[0] && prop !== models[0])
    const own: Code = [this.#callOf(checkablePrinter(type.content)), value ?? 'undefined', ',', model, ')']
    const at = props.indexOf(values[0] ?? (models[0] as FixedProps[number]))
    return this.#attributes(others)?.toSpliced(
      others.filter((prop) => props.indexOf(prop) < at).length,
      0,
      own,
    )
  }

  /** The start of a call of this printer. */
  #callOf(print: Printer): string {
    return `${PRINTERS}[${this.printers.push(print) - 1}](`
  }
}
