import { NodeTypes, parse, type ElementNode, type TemplateChildNode } from '@vue/compiler-dom'
import { splitBlocks, type ScriptBlock } from '../../../server/src/view/compile/blocks.js'
import { findCssBindings, type CssBinding } from '../../../server/src/view/compile/css-variables.js'
import { marker, type Fail } from '../../../server/src/view/compile/source.js'
import { symbolAt, ts, visit, type TS } from '../project/typescript.js'

/** A mistake in a view's text, at an offset in that text. */
export class ViewMistake extends Error {
  constructor(
    problem: string,
    readonly offset: number,
  ) {
    super(problem)
  }
}

const ESCAPE = /\r\n?|\\(?:\r\n|u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[^])/gi

/** How many characters an escape or a line break leaves in the template's value. */
function cookedLength(escape: string): number {
  if (/^\\[\r\n\u2028\u2029]/.test(escape)) return 0
  return escape.startsWith('\\u{') && parseInt(escape.slice(3), 16) > 0xffff ? 2 : 1
}

interface Parsed {
  nodes: TemplateChildNode[]
  script?: ScriptBlock
  cssBindings?: CssBinding[]
}

/** One `html` or `js` template of a source file, with the text that the server's compiler would see. */
export class View {
  readonly strings: string[] = []
  readonly holes: TS.Expression[] = []
  /** The range of each hole in the file, between its `${` and its `}`. */
  readonly holeRanges: [start: number, end: number][] = []
  readonly text: string
  /** For each offset in `text`, and for its end, the position in the file. */
  readonly #positions: number[] = []
  #parsed?: Parsed

  constructor(
    readonly node: TS.TaggedTemplateExpression,
    readonly language: 'html' | 'js',
  ) {
    const { template } = node
    const spans = ts.isTemplateExpression(template) ? template.templateSpans : []
    const parts = [
      ts.isTemplateExpression(template) ? template.head : template,
      ...spans.map((span) => span.literal),
    ]
    for (const [index, part] of parts.entries()) {
      const span = spans[index]
      const end = Math.max(part.end - (span ? 2 : 1), part.getStart() + 1)
      this.strings.push(part.text)
      this.#addPositions(part.getStart() + 1, end)
      this.#positions.push(...Array<number>(span ? marker(index).length : 1).fill(end))
      if (!span) continue
      this.holes.push(span.expression)
      this.holeRanges.push([part.end, span.literal.getStart()])
    }
    this.text = this.strings.map((text, index) => (index ? marker(index - 1) : '') + text).join('')
  }

  #addPositions(start: number, end: number): void {
    let position = start
    for (const { 0: escape, index } of this.node.getSourceFile().text.slice(start, end).matchAll(ESCAPE)) {
      while (position < start + index) this.#positions.push(position++)
      this.#positions.push(...Array<number>(cookedLength(escape)).fill(position))
      position += escape.length
    }
    while (position < end) this.#positions.push(position++)
  }

  positionOf(offset: number): number {
    return this.#positions[Math.min(offset, this.#positions.length - 1)] as number
  }

  /** The offset in `text` of a position in the file, unless that is in a hole or outside the view. */
  offsetOf(position: number): number | undefined {
    const offset = this.#positions.indexOf(position)
    return offset === -1 ? undefined : offset
  }

  failAt(offset: number): Fail {
    return (problem) => {
      throw new ViewMistake(problem, offset)
    }
  }

  /** Its markup and script, as far as they can be read. Mistakes are left to the server's compiler. */
  get parsed(): Parsed {
    if (this.#parsed) return this.#parsed
    try {
      const { markup, script, styles } = splitBlocks(this)
      const { children } = parse(markup, { comments: true, whitespace: 'preserve', onError() {} })
      const cssBindings = styles.flatMap((style) => findCssBindings(this, style))
      return (this.#parsed = { nodes: children, script, cssBindings })
    } catch (error) {
      if (!(error instanceof ViewMistake)) throw error
      return (this.#parsed = { nodes: [] })
    }
  }

  /** Every element, at any depth. */
  get elements(): ElementNode[] {
    const within = (nodes: TemplateChildNode[]): ElementNode[] =>
      nodes.flatMap((node) => (node.type === NodeTypes.ELEMENT ? [node, ...within(node.children)] : []))
    return this.language === 'html' ? within(this.parsed.nodes) : []
  }
}

const RESULT_OF = { html: 'View', js: 'BrowserCode' } as const

/** LiVue's tags are known by their declarations, so an alias is found, and Hono's or Lit's `html` is not. */
function languageOf(checker: TS.TypeChecker, tag: TS.Expression): View['language'] | undefined {
  const declaration = (checker.getTypeAtLocation(tag).getSymbol() ?? symbolAt(checker, tag))?.valueDeclaration
  if (!declaration || !ts.isFunctionDeclaration(declaration)) return undefined
  const name = declaration.name?.text
  return (name === 'html' || name === 'js') && declaration.type?.getText() === RESULT_OF[name]
    ? name
    : undefined
}

/** The views of a file, outer ones first. */
export function viewsIn(checker: TS.TypeChecker, file: TS.SourceFile): View[] {
  const views: View[] = []
  if (!file.text.includes('`')) return views
  visit(file, (node) => {
    if (!ts.isTaggedTemplateExpression(node)) return
    const language = languageOf(checker, node.tag)
    if (language) views.push(new View(node, language))
  })
  return views
}
