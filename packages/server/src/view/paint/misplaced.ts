import { isBlankText } from '../../../../protocol/src/syntax/white-space.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { isVoidTag } from '../vue-internals.js'
import { HOLDS_RAW_TEXT, TABLE_CONTENT, findConflict } from './parser-rules.js'
import { GAP } from './stand-ins.js'

// Vue builds any tree, but the HTML parser moves or drops what may not stand where it is written. The compiler
// refuses that within one template. Holes, child components and Vue components can bring it about all the same.

/** A range of markup that the parser would not leave in its `holder`. */
export interface Misplaced {
  start: number
  end: number
  /** Empty for text. */
  tag: string
  holder: string
}

interface OpenElement {
  start: number
  /** The element that it cannot stand in, if there is one. */
  holder?: OpenElement
  /** What cannot stand in it. It counts once the end tag is found: HTML from elsewhere may leave that out on purpose. */
  misplaced?: Omit<Misplaced, 'holder'>[]
}

const COMPONENT_MARK = ` ${Mark.id}="`
const UNSAFE_FENCE = `<!--${Mark.unsafe}`

/** A `>` in a quoted value does not end a tag. A cut there would turn the rest of the value into markup. */
const REST_OF_TAG = /[^>=]*(?:=[\t\n\f\r ]*(?:"[^"]*"?|'[^']*'?|[^\t\n\f\r >]*)[^>=]*)*/y

function endOfTag(markup: string, from: number): number {
  REST_OF_TAG.lastIndex = from
  REST_OF_TAG.test(markup)
  return REST_OF_TAG.lastIndex + 1
}

class Scanner {
  readonly found: Misplaced[] = []
  readonly #tags: string[] = []
  readonly #open: OpenElement[] = []

  constructor(readonly markup: string) {}

  /** Reads from `at` up to `end`. End tags close nothing that was open before, as `unsafeHtml` may be unbalanced. */
  scan(at: number, end: number): void {
    const { markup } = this
    const floor = this.#tags.length
    while (at < end) {
      const start = Math.min(this.#find('<', at), end)
      if (start > at) this.#text(at, start)
      if (start === end) break
      at = markup[start + 1] === '!' ? this.#comment(start, end) : this.#tag(start, floor)
    }
    this.#tags.length = this.#open.length = floor
  }

  #find(text: string, from: number): number {
    const index = this.markup.indexOf(text, from)
    return index === -1 ? this.markup.length : index
  }

  #text(start: number, end: number): void {
    if (TABLE_CONTENT.has(this.#tags.at(-1) ?? '') && !isBlankText(this.markup.slice(start, end)))
      ((this.#open.at(-1) as OpenElement).misplaced ??= []).push({ start, end, tag: '' })
  }

  #comment(start: number, limit: number): number {
    const { markup } = this
    const inside = markup.startsWith('<!--', start)
      ? this.#find('-->', start) + 3
      : this.#find('>', start) + 1
    if (!markup.startsWith(UNSAFE_FENCE, start)) return inside
    const closing = `<!--/${markup.slice(start + 4, inside)}`
    const close = this.#find(closing, inside)
    if (close >= limit) return inside
    // The browser adopts `unsafeHtml` whole or not at all. So what is wrong within it is not ours to judge.
    const end = close + closing.length
    const count = this.found.length
    const outer = this.#open.slice()
    const before = outer.map(({ misplaced }) => misplaced?.length ?? 0)
    this.scan(inside, close)
    this.found.length = count
    outer.forEach(({ misplaced }, depth) => {
      const [first] = misplaced?.splice(before[depth] as number) ?? []
      if (first) misplaced?.push({ start, end, tag: first.tag })
    })
    return end
  }

  #tag(start: number, floor: number): number {
    const { markup } = this
    const isEnd = markup[start + 1] === '/'
    const from = start + (isEnd ? 2 : 1)
    let to = from
    for (let code; (code = markup.charCodeAt(to)) > 32 && code !== 62 && code !== 47;) to++
    if (to === from) return from
    const tag = markup.slice(from, to).toLowerCase()
    const end = markup[to] === '>' ? to + 1 : endOfTag(markup, to)
    if (isEnd) this.#close(tag, end, floor)
    else return this.#begin(tag, start, end)
    return end
  }

  #begin(tag: string, start: number, end: number): number {
    const { markup } = this
    const element: OpenElement = { start, holder: undefined, misplaced: undefined }
    let depth = findConflict(tag, this.#tags)
    if (depth !== -1 && tag === 'input' && markup.slice(start, end).includes(' type="hidden"')) depth = -1
    // Start-up would not find a component in a template's content.
    if (depth === -1 && this.#tags.includes('template') && markup.slice(start, end).includes(COMPONENT_MARK))
      depth = this.#tags.lastIndexOf('template')
    if (depth !== -1) element.holder = this.#open[depth]

    if (isVoidTag(tag) || markup[end - 2] === '/') {
      this.#finish(element, tag, end)
      return end
    }
    this.#tags.push(tag)
    this.#open.push(element)
    if (!HOLDS_RAW_TEXT.has(tag)) return end
    const close = this.#find(`</${tag}`, end)
    if (/^(iframe|no)/.test(tag) && markup.slice(end, close).includes(COMPONENT_MARK))
      element.misplaced = [{ start: end, end: close, tag: /<([\w-]+)/.exec(markup.slice(end))?.[1] ?? '' }]
    return close
  }

  #close(tag: string, end: number, floor: number): void {
    const depth = this.#tags.lastIndexOf(tag)
    if (depth < floor) return
    const element = this.#open[depth] as OpenElement
    while (this.#tags.length > depth) {
      this.#tags.pop()
      this.#open.pop()
    }
    this.#finish(element, tag, end)
  }

  #finish({ start, holder, misplaced }: OpenElement, tag: string, end: number): void {
    if (holder) (holder.misplaced ??= []).push({ start, end, tag })
    if (misplaced) for (const range of misplaced) this.found.push({ ...range, holder: tag })
  }
}

/** In order, and the outer before the inner. */
export function findMisplaced(markup: string): Misplaced[] {
  const scanner = new Scanner(markup)
  scanner.scan(0, markup.length)
  return scanner.found.sort((a, b) => a.start - b.start || b.end - a.end)
}

export const describeMisplaced = ({ tag, holder }: Misplaced): string =>
  `${tag ? `<${tag}>` : 'Text'} cannot stand inside <${holder}> in HTML`

/** Leaves what is misplaced to the browser's first render, which builds it where the view says. */
export function omitMisplaced(markup: string, onOmitted: (misplaced: Misplaced) => void): string {
  let result = ''
  let from = 0
  for (const misplaced of findMisplaced(markup)) {
    if (misplaced.start < from) continue
    result += markup.slice(from, misplaced.start) + GAP
    from = misplaced.end
    onOmitted(misplaced)
  }
  return from === 0 ? markup : result + markup.slice(from)
}
