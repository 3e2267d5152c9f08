// Where the HTML parser does not put an element in the parent that the markup gives it.
// See "The rules for parsing tokens in HTML content" in the HTML Standard. Tags are in lower case.

const setOf = (tags: string): ReadonlySet<string> => new Set(tags.split(' '))

const HEADINGS = 'h1 h2 h3 h4 h5 h6'
/** Elements whose content the parser reads without regard to what is open outside them. */
const SCOPES = 'caption desc foreignobject marquee object table td template th'
const BLOCKS = `article aside blockquote center dd details dialog dir dl dt fieldset figcaption figure footer form ${HEADINGS} header hgroup hr li listing main menu nav ol pre search section summary table ul xmp`

const IS_HEADING = setOf(HEADINGS)
const CLOSES_PARAGRAPH = setOf(`address div p ${BLOCKS}`)
const PARAGRAPH = setOf('p')
const PARAGRAPH_SCOPE = setOf(`${SCOPES} button`)
const ITEM_SCOPE = setOf(`${SCOPES} button ${BLOCKS}`)

/** For each tag, the open elements that it conflicts with, and those that shield it from them. */
const CONFLICTS = new Map<string, [holders: ReadonlySet<string>, shields: ReadonlySet<string>]>([
  ['a', [setOf('a'), setOf(`${SCOPES} svg`)]],
  ['button', [setOf('button'), setOf(SCOPES)]],
  ['form', [setOf('form'), setOf('template')]],
  ['li', [setOf('li'), ITEM_SCOPE]],
  ['dd', [setOf('dd dt'), ITEM_SCOPE]],
  ['dt', [setOf('dd dt'), ITEM_SCOPE]],
  ['option', [setOf('option'), setOf('select datalist')]],
  ...['input', 'select', 'textarea'].map((tag): [string, [ReadonlySet<string>, ReadonlySet<string>]] => [
    tag,
    [setOf('select'), setOf(SCOPES)],
  ]),
])

const TABLE_PARTS = 'caption col colgroup tbody td tfoot th thead tr'
export const IS_TABLE_PART = setOf(TABLE_PARTS)
const IN_SECTION = setOf('td th tr script style template')
/** What may stand directly in each part of a table. The parser adds a missing `<tbody>` or `<tr>`. */
export const TABLE_CONTENT: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ['table', setOf(`${TABLE_PARTS} script style template`)],
  ['thead', IN_SECTION],
  ['tbody', IN_SECTION],
  ['tfoot', IN_SECTION],
  ['tr', setOf('td th script style template')],
  ['colgroup', setOf('col template')],
])

const FOREIGN_ROOTS = setOf('svg math')
const HOLDS_HTML = setOf('foreignobject desc title mi mn mo ms mtext annotation-xml')
/** HTML elements that end the SVG or MathML around them. */
const ENDS_FOREIGN = setOf(
  `b big blockquote br center code dd div dl dt em embed ${HEADINGS} hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var`,
)

/** Elements whose content is text to the parser, whatever it looks like. */
export const HOLDS_RAW_TEXT = setOf('iframe noembed noframes noscript script style textarea title xmp')

function nearest(open: string[], holders: ReadonlySet<string>, shields: ReadonlySet<string>): number {
  for (let depth = open.length - 1; depth >= 0; depth--) {
    if (holders.has(open[depth] as string)) return depth
    if (shields.has(open[depth] as string)) break
  }
  return -1
}

/** The index in `open`, outermost first, of the element that `tag` cannot stand in, or -1. */
export function findConflict(tag: string, open: string[]): number {
  const last = open.length - 1
  const parent = open[last]
  if (parent === undefined) return -1
  const allowed = TABLE_CONTENT.get(parent)
  if (allowed) return allowed.has(tag) ? -1 : last
  if (IS_TABLE_PART.has(tag)) return parent === 'template' ? -1 : last
  if (IS_HEADING.has(tag) && IS_HEADING.has(parent)) return last
  const conflict = CONFLICTS.get(tag)
  return Math.max(
    conflict ? nearest(open, ...conflict) : -1,
    CLOSES_PARAGRAPH.has(tag) ? nearest(open, PARAGRAPH, PARAGRAPH_SCOPE) : -1,
    ENDS_FOREIGN.has(tag) ? nearest(open, FOREIGN_ROOTS, HOLDS_HTML) : -1,
  )
}
