import {
  NodeTypes,
  parse,
  type AttributeNode,
  type DirectiveNode,
  type ElementNode,
  type TemplateChildNode,
  type TextNode,
} from '@vue/compiler-dom'
import { TEXT_ONLY } from '../../../../protocol/src/syntax/elements.js'
import { DROPS_FIRST_LINE_BREAK } from '../../../../protocol/src/syntax/white-space.js'
import { toPlain } from '../../../../protocol/src/values.js'
import { escapeHtml } from '../escape.js'
import { tokenizeBlade } from './blade.js'
import { findAtScript } from './blocks.js'
import { asWritten, compileChildDirective, compileRootTag, isChildTag } from './child-tag.js'
import { serverExpression, type Evaluate } from './code.js'
import { JSON_SCRIPT, checkCodeElement } from './code-elements.js'
import { compileAttribute } from './document-attribute.js'
import { checkAttributeName, checkTagName, failInRawText } from './hole-rules.js'
import { textOf } from './hole-values.js'
import { DirectiveCall } from './dynamics.js'
import { hasHole, marker, splitHoles, type Fail, type Source } from './source.js'
import { resolveTarget } from './target.js'

/** A view outside components prints as its own source text, with these parts inserted. */
export type DocumentPart =
  | string
  | { kind: 'markup'; read: Evaluate<string> }
  | { kind: 'content'; read: Evaluate; fail: Fail }
  | { kind: 'fragment'; name: Evaluate<string>; parts: DocumentPart[] }
  /** Where features may insert markup: just after `<html>`, or just before `</head>` or `</body>`. */
  | { kind: 'landmark'; name: 'html' | 'head' | 'body' }

const END_FRAGMENT = Symbol('endfragment')

type Cut = { start: number; end: number; part: DocumentPart | typeof END_FRAGMENT }

class Cutter {
  readonly cuts: Cut[] = []
  /** For each `@persist` that is open in the element being read, a way to fail there. */
  #openPersists: Fail[] = []

  constructor(readonly source: Source) {}

  nodes(nodes: TemplateChildNode[], parent?: ElementNode): void {
    const outer = this.#openPersists
    this.#openPersists = []
    for (const node of nodes) {
      if (node.type === NodeTypes.ELEMENT) this.#element(node)
      else if (node.type === NodeTypes.TEXT) this.#text(node, parent)
      else if (hasHole(node.loc.source)) this.#cut(node.loc.start.offset, node.loc.end.offset, '')
    }
    this.#openPersists.pop()?.('@persist has no @endpersist in the same element. Add one.')
    this.#openPersists = outer
  }

  #cut(start: number, end: number, part: Cut['part']): void {
    this.cuts.push({ start, end, part })
  }

  #element(element: ElementNode): void {
    const { start, end } = element.loc
    checkTagName(element.tag, this.source.failAt(start.offset))
    if (isChildTag(element)) {
      const read = compileRootTag(element, this.source)
      return this.#cut(start.offset, end.offset, {
        kind: 'content',
        read,
        fail: this.source.failAt(start.offset),
      })
    }
    const name = element.tag.toLowerCase()
    checkCodeElement(element, this.source.failAt(start.offset), name === 'script' || name === 'style')
    for (const prop of element.props) this.#attribute(element, prop)
    if (name === 'html') {
      const inside = this.source.text.indexOf('>', element.props.at(-1)?.loc.end.offset ?? start.offset) + 1
      this.#cut(inside, inside, { kind: 'landmark', name })
    }
    this.nodes(element.children, element)
    const closing = element.loc.source.toLowerCase().lastIndexOf(`</${name}`)
    if ((name === 'head' || name === 'body') && closing !== -1) {
      this.#cut(start.offset + closing, start.offset + closing, { kind: 'landmark', name })
    }
  }

  #attribute(element: ElementNode, prop: AttributeNode | DirectiveNode): void {
    const [name, value = ''] = asWritten(prop)
    const fail = this.source.failAt(prop.loc.start.offset)
    checkAttributeName(name, fail)
    if (!hasHole(value)) return
    this.#cut(prop.loc.start.offset, prop.loc.end.offset, {
      kind: 'markup',
      read: compileAttribute(resolveTarget(element), name, value, fail),
    })
  }

  #text(node: TextNode, parent?: ElementNode): void {
    const base = node.loc.start.offset
    const text = this.source.text.slice(base, node.loc.end.offset)
    if (/^(script|style)$/i.test(parent?.tag ?? '')) return this.#holes(text, base, parent)
    for (const token of tokenizeBlade(text, (offset) => this.source.failAt(base + offset))) {
      const [start, end] = [base + token.start, base + token.end]
      if (token.name) this.#cut(start, end, this.#blade(token.name, token.text, this.source.failAt(start)))
      else if (token.text.length < end - start) this.#cut(start, end, token.text)
      else this.#holes(token.text, start, parent)
    }
  }

  #holes(text: string, base: number, parent?: ElementNode): void {
    let start = base
    for (const part of splitHoles(text)) {
      const end = start + (typeof part === 'string' ? part : marker(part)).length
      if (typeof part === 'number') {
        // The parser drops a line break that comes first in these elements, so one is added for it to drop.
        if (
          DROPS_FIRST_LINE_BREAK.test(parent?.tag.toLowerCase() ?? '') &&
          start === parent?.children[0]?.loc.start.offset
        )
          this.#cut(start, start, '\n')
        this.#cut(start, end, holePart(part, parent, this.source.failAt(start)))
      }
      start = end
    }
  }

  #blade(name: string, args: string, fail: Fail): Cut['part'] {
    if (name === 'endfragment') return END_FRAGMENT
    if (name === 'endpersist')
      return this.#openPersists.pop()
        ? '</div>'
        : fail('@endpersist closes nothing. Its @persist(…) must stand in the same element.')
    if (name.endsWith('teleport')) fail("@teleport works inside a component's view. Move it into one.")
    if (name === 'livue') return { kind: 'content', read: compileChildDirective(args, fail), fail }
    const evaluate = serverExpression(`[${args}]`, fail) as Evaluate<unknown[]>
    if (name === 'persist') {
      if (!args.trim()) fail("@persist needs a name: @persist('player').")
      this.#openPersists.push(fail)
      const read: Evaluate<string> = (values) =>
        `<div data-livue-persist="${escapeHtml(textOf(evaluate(values)[0], fail))}">`
      return { kind: 'markup', read }
    }
    if (name === 'fragment')
      return { kind: name, name: (values) => textOf(evaluate(values)[0], fail), parts: [] }
    return { kind: 'content', read: (values) => new DirectiveCall(name, evaluate(values)), fail }
  }
}

function holePart(hole: number, parent: ElementNode | undefined, fail: Fail): DocumentPart {
  const tag = parent?.tag.toLowerCase()
  if (TEXT_ONLY.test(tag ?? ''))
    return { kind: 'markup', read: (values) => escapeHtml(textOf(values[hole], fail)) }
  if (tag !== 'script' && tag !== 'style') return { kind: 'content', read: (values) => values[hole], fail }
  const type = parent?.props.map(asWritten).find(([name]) => name === 'type')?.[1] ?? ''
  if (tag === 'style' || !JSON_SCRIPT.test(type)) failInRawText(tag, fail)
  const before = parent?.children[0]?.loc.source.split(marker(hole))[0] ?? ''
  const isInString = before.replace(/\\./g, '').split('"').length % 2 === 0
  const toJson = (value: unknown): string =>
    isInString ? JSON.stringify(textOf(value, fail)).slice(1, -1) : JSON.stringify(toPlain(value))
  return { kind: 'markup', read: (values) => toJson(values[hole]).replaceAll('<', '\\u003c') }
}

export function compileDocument(source: Source): DocumentPart[] {
  const script = findAtScript(source)
  if (script)
    source.failAt(script.offset)("@script works in a component's view. On a page, use an ordinary <script>.")
  const cutter = new Cutter(source)
  // The browser reads this text itself, so it may be as loose as HTML allows, and `{{ }}` is only text.
  cutter.nodes(
    parse(source.text, { delimiters: ['\0{', '}\0'], comments: true, isPreTag: () => true, onError() {} })
      .children,
  )

  const top: DocumentPart[] = []
  const open: { parts: DocumentPart[]; start: number }[] = []
  let from = 0
  const copyUpTo = (end: number): void => {
    const text = source.text.slice(from, end)
    if (hasHole(text))
      source.failAt(from + text.indexOf('livueHole'))(
        'A ${} cannot stand here. Put it in text or in the value of an attribute.',
      )
    if (text) (open.at(-1)?.parts ?? top).push(text)
  }
  for (const { start, end, part } of cutter.cuts.sort((a, b) => a.start - b.start)) {
    copyUpTo(start)
    from = end
    if (part === END_FRAGMENT) {
      if (!open.pop())
        source.failAt(start)('@endfragment closes nothing. Add its @fragment(…), or remove it.')
      continue
    }
    ;(open.at(-1)?.parts ?? top).push(part)
    if (typeof part !== 'string' && part.kind === 'fragment') open.push({ parts: part.parts, start })
  }
  copyUpTo(source.text.length)
  for (const { start } of open) source.failAt(start)('@fragment has no @endfragment. Add one.')
  return top
}
