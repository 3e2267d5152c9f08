import { TEXT_ONLY } from '../../../../protocol/src/syntax/elements.js'
import { DROPS_FIRST_LINE_BREAK, isBlankText } from '../../../../protocol/src/syntax/white-space.js'
import { parseInert } from '../../kernel/dom/browser.js'
import { trusted } from '../../kernel/dom/trusted-types.js'
import type { SourceElement, SourceNode } from './source.js'

export const UNSAFE = '#unsafe'
/** The comment around an element that Vue inserts but does not render. */
export const FOREIGN_FENCE = 'livue:foreign'
export const isElement = (node: SourceNode | undefined): node is SourceElement => typeof node === 'object'
export const isBlank = (node: SourceNode | undefined): boolean =>
  typeof node === 'string' && isBlankText(node)

// No branch can fail once it has begun, so that no input makes it backtrack.
const TOKEN =
  /<(\/?)([a-z][^\s/>]*)(?:[^>=]+|=\s*(?:"[^"]*"|'[^']*')?)*>?|<!--(livue:unsafe:\S*?)-->[^]*?(?:<!--\/\3-->|$)|<!--[^]*?(?:-->|$)|<![^>]*>?|\{\{(?:[^{}>=]|=(?!["']))*\}\}/gi
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/
/** Their content has neither tags nor entities. */
export const RAW_TEXT = /^(script|style|noscript|iframe|xmp|noembed)$/

/** The elements whose end tag may be left out, and the start tags that end them. */
const ENDED_BY = new Map(
  Object.entries({
    p: /^(address|article|aside|blockquote|details|dialog|div|d[dlt]|fieldset|figure|footer|form|h[1-6r]|header|li|main|menu|nav|[ou]l|p|pre|section|table|t[dhr])$/,
    li: /^li$/,
    'dd dt': /^d[dt]$/,
    option: /^opt(ion|group)$/,
    optgroup: /^optgroup$/,
    'td th': /^t([dhr]|body|foot)$/,
    tr: /^t(r|body|foot)$/,
    'thead tbody': /^t(body|foot)$/,
    'caption colgroup': /^(colgroup|t(r|head|body|foot))$/,
  }).flatMap(([tags, ends]) => tags.split(' ').map((tag) => [tag, ends] as const)),
)

/**
 * Reads markup into a tree, under an element with no tag. The browser's parser would lower the case of
 * components and props, ignore `/>` and move components out of tables. Vue's refuses HTML that
 * leaves out end tags, and is too slow to run on every update.
 */
export function parseMarkup(markup: string): SourceElement {
  const html = markup.replace(/\r\n?/g, '\n')
  const top: SourceElement = { id: 0, tag: '', open: '', source: html, children: [] }
  const starts: number[] = []
  let current = top
  let from = 0
  let lastId = 0
  const open = (tag: string, text: string, at: number): void => {
    const element = { id: ++lastId, tag, open: text, source: '', children: [], parent: current }
    current.children.push(element)
    current = element
    starts.push(at)
  }
  const close = (at: number): void => {
    current.source = html.slice(starts.pop(), at)
    current = current.parent as SourceElement
  }
  const addText = (to: number): void => {
    if (to <= from) return
    // The texts on both sides of a comment are joined.
    const before = typeof current.children.at(-1) === 'string' ? (current.children.pop() as string) : ''
    current.children.push(before + html.slice(from, to))
  }

  const tokens = new RegExp(TOKEN)
  for (let match; (match = tokens.exec(html));) {
    const { 0: text, 1: isEnd, 2: tag, 3: fence, index } = match
    if (text[0] === '{') continue
    addText(index)
    from = tokens.lastIndex
    if (fence) {
      open(UNSAFE, '', index)
      close(from)
    } else if (tag && isEnd) {
      let ended: SourceElement | undefined = current
      while (ended && ended.tag !== tag && ended.tag.toLowerCase() !== tag.toLowerCase()) ended = ended.parent
      if (!ended) continue
      while (current !== ended) close(index)
      close(from)
    } else if (tag) {
      while (ENDED_BY.get(current.tag)?.test(tag)) close(index)
      if (current.tag === 'table' && /^(tr|col)$/.test(tag)) {
        const implied = tag === 'tr' ? 'tbody' : 'colgroup'
        open(implied, `<${implied}>`, index)
      }
      open(tag, text, index)
      if (VOID.test(tag) || /["'\s]\/>$|^<[^=]*\/>$/.test(text)) close(from)
      else if (html[from] === '\n' && DROPS_FIRST_LINE_BREAK.test(tag)) from++
      if (current.tag === tag && (RAW_TEXT.test(tag) || TEXT_ONLY.test(tag))) {
        tokens.lastIndex = html.indexOf(`</${tag}`, from) >>> 0
      }
    }
  }
  addText(html.length)
  while (current !== top) close(html.length)
  return top
}

/** The markup of an element that the browser has parsed. A line break at the start of a `<pre>` is doubled, as parsing drops one. */
export function markupOf(element: Element): string {
  return element.outerHTML.replace(/<(pre|textarea)(\s[^>]*)?>(?=\n)/g, '$&\n')
}

const decoder = (): HTMLTextAreaElement => document.createElement('textarea')

export function decodeText(text: string): string {
  return text.includes('&')
    ? Object.assign(decoder(), { innerHTML: trusted('HTML', text) }).defaultValue
    : text
}

/** In an attribute, `&copy=1` is not an entity. */
function decodeAttribute(text: string): string {
  if (!text.includes('&')) return text
  return (parseInert(`<a title="${text.replaceAll('"', '&quot;')}">`).firstChild as HTMLElement).title
}

/** The attributes in a start tag, by their names as written. */
export function attributesOf(open: string): Record<string, string> {
  const attributes = Object.create(null) as Record<string, string>
  const pattern = /[\s/]*([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g
  for (const [, name, double, single, bare] of [...open.matchAll(pattern)].slice(1)) {
    attributes[name as string] ??= decodeAttribute(double ?? single ?? bare ?? '')
  }
  return attributes
}
