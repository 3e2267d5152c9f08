import {
  ElementTypes,
  NodeTypes,
  type DirectiveNode,
  type ElementNode,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { isVoidTag, toDisplayString } from '../vue-internals.js'
import { isRecord } from '../../../../protocol/src/values.js'
import { Mark, type WireValue, type WireView } from '../../../../protocol/src/wire.js'
import { REGION } from '../../../../protocol/src/syntax/alpine.js'
import { codeOf } from '../../../../protocol/src/syntax/nodes.js'
import { isDynamicNode } from '../compile/dynamics.js'
import type { SplitTemplate } from '../compile/split-template.js'
import { isBlank } from '../compile/structure.js'
import { escapeHtml } from '../escape.js'
import { UNKNOWN, createNames, evaluate, evaluateCode, type Names } from './evaluate.js'
import { bindingsOf, holdsValue, printAttributes, type Attributes } from './print-attributes.js'

const GAP = `<!--${Mark.gap}-->`
/** A longer `v-for` is left to the browser, so that a number from the address cannot hold up the server. */
const MAX_REPEATS = 20_000
const TRANSPARENT = /^(transition|transition-?group|keep-?alive|suspense)$/i
const ELSEWHERE = /^(livue-teleport|teleport-?origin|portal)$/i

export interface PrintContext {
  templates: ReadonlyMap<string, SplitTemplate>
  child(id: string): string
}

interface Frame {
  known: Names
  names: Names
  values: WireView
  /** The value of the enclosing `<select v-model>`. */
  chosen?: { value: unknown }
}

function directive(element: ElementNode, pattern: RegExp): DirectiveNode | undefined {
  return element.props.find(
    (prop): prop is DirectiveNode => prop.type === NodeTypes.DIRECTIVE && pattern.test(prop.name),
  )
}

/**
 * Prints a component's first HTML from its template's syntax tree. Vue's own server renderer is
 * all or nothing, while here one expression may depend on `@script` and the rest still shows.
 */
class Printer {
  #rootAttributes?: Attributes

  constructor(
    readonly context: PrintContext,
    rootAttributes: Attributes,
  ) {
    this.#rootAttributes = rootAttributes
  }

  value(value: WireValue, frame: Omit<Frame, 'values'>): string {
    if (value === null) return ''
    if (typeof value !== 'object') return escapeHtml(String(value))
    if (Array.isArray(value))
      return this.#nodes(this.context.templates.get(value[0])?.nodes ?? [], { ...frame, values: value })
    if ('l' in value) return value.l.map((row) => this.value(row, frame)).join('')
    if ('n' in value) return this.value(value.v, frame)
    return 'u' in value ? value.u : 'c' in value ? this.context.child(value.c) : ''
  }

  #nodes(nodes: TemplateChildNode[], frame: Frame): string {
    let markup = ''
    // Whether a branch of the current `v-if` chain has been taken, or found to be unknown.
    let isDecided = false
    nodes.forEach((node, index) => {
      if (isDynamicNode(node)) markup += this.value(frame.values[node.index] ?? null, frame)
      else if (node.type === NodeTypes.TEXT) {
        const next = nodes[index + 1]
        const isInChain = isBlank(node) && next?.type === NodeTypes.ELEMENT && directive(next, /^else/)
        if (!isInChain) markup += escapeHtml(node.content)
      } else if (node.type === NodeTypes.INTERPOLATION) {
        const value = evaluate(node.content, frame.names, frame.values)
        if (value !== UNKNOWN) markup += escapeHtml(toDisplayString(value))
      } else if (node.type === NodeTypes.ELEMENT) {
        const branch = directive(node, /^(if|else-if|else)$/)
        if (branch && branch.name !== 'if' && isDecided) return
        const shows = branch?.exp ? evaluate(branch.exp, frame.names, frame.values) : true
        isDecided = Boolean(shows)
        if (shows) markup += shows === UNKNOWN ? GAP : this.#repeat(node, frame)
      }
    })
    return markup
  }

  #repeat(element: ElementNode, frame: Frame): string {
    const loop = directive(element, /^for$/)?.forParseResult
    if (!loop) return this.#element(element, frame)
    const source = evaluate(loop.source, frame.names, frame.values)
    const size = typeof source === 'number' ? source : Array.isArray(source) ? source.length : 0
    if (source === UNKNOWN || size > MAX_REPEATS) return GAP

    // The aliases may be patterns, so JavaScript itself takes them apart, and gives back what they bound.
    const aliases = [loop.value, loop.key, loop.index]
      .map((alias, index) => codeOf(alias) || `$$${index}`)
      .join()
    const bound = [...new Set(aliases.match(/(?<![\w$.'"])[a-zA-Z_$][\w$]*(?![\w$]|\s*:)/g))].join()
    const bind = evaluateCode(loop, () => `(${aliases}) => ({${bound}})`, frame.names, frame.values)
    try {
      return rowsOf(source)
        .map((row) => {
          return this.#element(element, withNames(frame, (bind as (...row: unknown[]) => Names)(...row)))
        })
        .join('')
    } catch {
      return GAP
    }
  }

  #element(element: ElementNode, outer: Frame): string {
    const frame = enterRegion(element, outer)
    const slot = directive(element, /^slot$/)
    const isDefaultSlot = !slot || (!slot.exp && /^(default)?$/.test(codeOf(slot.arg)))
    const children = (inner: Frame = frame): string =>
      isDefaultSlot ? this.#nodes(element.children, inner) : ''
    if (element.tagType === ElementTypes.TEMPLATE) return children()

    const { attributes, text, html, model } = bindingsOf(element, (expression) =>
      evaluate(expression, frame.names, frame.values),
    )
    for (const [name, value] of this.#rootAttributes ?? []) attributes.set(name, value)
    const isRoot = this.#rootAttributes !== undefined
    this.#rootAttributes = undefined

    let { tag } = element
    if (element.tagType !== ElementTypes.ELEMENT) {
      if (ELSEWHERE.test(tag)) return GAP
      const wrapper = attributes.get('tag')
      if (TRANSPARENT.test(tag) && typeof wrapper !== 'string' && !isRoot) return children()
      const isGroup = TRANSPARENT.test(tag) && typeof wrapper === 'string' && /^[a-z][a-z0-9]*$/.test(wrapper)
      for (const name of attributes.keys()) {
        if (!/^(class|style|id|v-cloak|data-.*|aria-.*|role)$/.test(name)) attributes.delete(name)
      }
      // A name with a dash, so that the parser gives <Button> or <Title> none of HTML's meaning.
      tag = isGroup ? wrapper : tag.includes('-') ? tag : `livue-${tag}`
      if (!isGroup) attributes.set(Mark.standIn, '')
    }

    const shown = tag === 'textarea' && model ? (model.value ?? '') : text
    let content: string
    if (html !== undefined) content = toDisplayString(html)
    else if (shown !== undefined) content = escapeHtml(toDisplayString(shown))
    else if (tag === 'style') content = element.children.map((node) => node.loc.source).join('')
    else content = children(tag === 'select' ? { ...frame, chosen: model } : frame)

    if (tag === 'option' && frame.chosen) {
      const own = attributes.get('value')
      const isChosen =
        own === undefined
          ? holdsValue(
              [frame.chosen.value].flat().map((item) => escapeHtml(toDisplayString(item))),
              content.trim(),
            )
          : holdsValue(frame.chosen.value, own)
      if (isChosen) attributes.set('selected', '')
    }
    const open = `<${tag}${printAttributes(attributes)}>`
    if (isVoidTag(tag)) return open
    // The parser drops a line break that comes first in these.
    return `${open}${content[0] === '\n' && /^(pre|textarea|listing)$/.test(tag) ? '\n' : ''}${content}</${tag}>`
  }
}

/** Getters stay getters, since one may need the browser. */
function withNames(frame: Frame, names: Names): Frame {
  const [outer, inner] = [frame.known, names].map((one) => Object.getOwnPropertyDescriptors(one))
  const known = Object.defineProperties({}, { ...outer, ...inner })
  return { ...frame, known, names: createNames(known) }
}

/** An `x-data` element adds its names. If only the browser can work them out, any name may be one of them. */
function enterRegion(element: ElementNode, frame: Frame): Frame {
  const region = element.props.find(({ name }) => name === REGION) as DirectiveNode | undefined
  if (!region) return frame
  const data = evaluate(region.exp, frame.names, frame.values)
  if (!isRecord(data)) return withNames({ ...frame, known: {} }, {})
  const inner = withNames(frame, data)
  // Through `names`, a getter that reads what the server lacks is unknown too.
  for (const name of Object.keys(data)) {
    if (Object.getOwnPropertyDescriptor(data, name)?.get)
      Object.defineProperty(inner.known, name, { get: () => Reflect.get(data, name, inner.names) })
  }
  return inner
}

function rowsOf(source: unknown): unknown[][] {
  if (typeof source === 'number') return Array.from({ length: source }, (_, index) => [index + 1, index])
  if (typeof source === 'string' || (source instanceof Object && Symbol.iterator in source)) {
    return Array.from(source as Iterable<unknown>, (item, index) => [item, index])
  }
  return isRecord(source) ? Object.entries(source).map(([key, item], index) => [item, key, index]) : []
}

/** `known` is what the component's expressions can read on the server. */
export function printView(
  view: WireView,
  known: Names,
  rootAttributes: Attributes,
  context: PrintContext,
): string {
  return new Printer(context, rootAttributes).value(view, { known, names: createNames(known) })
}
