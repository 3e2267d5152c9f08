import { NodeTypes, parse, type ElementNode } from '@vue/compiler-dom'
import type { Fail } from './source.js'

/** A view's text, with a marker for each hole. A `Source` is one, and tools that read files make their own. */
export interface ViewText {
  text: string
  failAt(offset: number): Fail
}

/** Offsets count from the start of the view's text. */
interface Block {
  code: string
  /** Where `code` begins. */
  offset: number
  /** The range of the whole block, with its tags. */
  start: number
  end: number
  lang?: string
}

export interface ScriptBlock extends Block {
  /** `setup` is `<script setup>`. The others are `@script`, with or without a `<script>` inside it. */
  form: 'setup' | 'wrapped' | 'bare'
}

export interface StyleBlock extends Block {
  isScoped: boolean
}

export interface Blocks {
  /** The view with its blocks replaced by spaces, so that offsets and lines stay valid. */
  markup: string
  script?: ScriptBlock
  styles: StyleBlock[]
}

/** What messages call a block. */
export function nameOf(block: ScriptBlock | StyleBlock): string {
  if ('form' in block) return block.form === 'setup' ? '<script setup>' : '@script'
  return block.isScoped ? '<style scoped>' : '<style>'
}

const blank = (text: string): string => text.replace(/[^\n]/g, ' ')

const withoutBlocks = (text: string, blocks: Block[]): string =>
  blocks.reduce(
    (rest, { start, end }) => rest.slice(0, start) + blank(rest.slice(start, end)) + rest.slice(end),
    text,
  )

/** Finds `@script`. This comes before the HTML parser, which would take the code's `<` signs for tags. */
export function findAtScript(view: ViewText): ScriptBlock | undefined {
  const { text } = view
  const pattern =
    /<!--.*?-->|<script\s[^>]*\bsetup\b.*?<\/script|(?<=^|[\s>]|livueHole\d+_)@script(?=[\s<])/gs
  const nextOpening = (): RegExpExecArray | null => {
    let match = pattern.exec(text)
    while (match?.[0].startsWith('<')) match = pattern.exec(text)
    return match
  }
  const open = nextOpening()
  if (!open) return undefined
  const close = text.indexOf('@endscript', open.index)
  if (close === -1)
    view.failAt(open.index)('@script has no @endscript. Add one, or write @@script to print the word.')
  const end = close + '@endscript'.length
  pattern.lastIndex = end
  const second = nextOpening()
  if (second) view.failAt(second.index)('A view can have only one @script. Join the two.')

  const offset = open.index + '@script'.length
  const body = text.slice(offset, close)
  const wrapper = /^\s*<script\b[^>]*>/.exec(body)?.[0]
  const range = { offset, start: open.index, end }
  if (!wrapper) return { form: 'bare', code: body, ...range }
  const code = body.replace(/^\s*<script\b[^>]*>|<\/script\s*>\s*$/g, blank)
  return { form: 'wrapped', code, lang: /\slang=["']?(\w+)/.exec(wrapper)?.[1], ...range }
}

const attributesOf = ({ props }: ElementNode): Map<string, string | undefined> =>
  new Map(
    props.map((prop) =>
      prop.type === NodeTypes.ATTRIBUTE ? [prop.name, prop.value?.content] : [prop.rawName ?? '', undefined],
    ),
  )

function toBlock(view: ViewText, element: ElementNode, flag: 'setup' | 'scoped'): Block {
  const { tag, loc, children } = element
  const fail = view.failAt(loc.start.offset)
  if (!new RegExp(`</${tag}\\s*>$`).test(loc.source)) fail(`<${tag}> has no </${tag}>. Add one.`)
  const attributes = attributesOf(element)
  const other = [...attributes.keys()].find((name) => name !== flag && name !== 'lang')
  if (other) fail(`A view's <${tag}> takes only "${flag}" and "lang". Remove "${other}".`)
  const close = loc.start.offset + loc.source.lastIndexOf('</')
  const offset = children[0]?.loc.start.offset ?? close
  const range = { offset, start: loc.start.offset, end: loc.end.offset }
  return { code: view.text.slice(offset, close), lang: attributes.get('lang'), ...range }
}

/**
 * Splits a view into its markup and the blocks beside it. A plain `<style>` is a block only in a
 * component's own view, next to its root. In a nested view it is an element like any other.
 */
export function splitBlocks(view: ViewText, isRoot = true): Blocks {
  let script = findAtScript(view)
  const text = withoutBlocks(view.text, script ? [script] : [])
  if (!/<(script|style)\b/.test(text)) return { markup: text, script, styles: [] }

  // Mistakes in the markup are reported when it is compiled.
  const { children } = parse(text, { comments: false, whitespace: 'preserve', onError() {} })
  const elements = children.filter((node) => node.type === NodeTypes.ELEMENT)
  const hasRoot = isRoot && children.some(({ loc }) => !/^(\s*$|<(script|style)[\s>])/.test(loc.source))
  const styles: StyleBlock[] = []
  for (const element of elements) {
    const attributes = attributesOf(element)
    const fail = view.failAt(element.loc.start.offset)
    if (element.tag === 'style' && (hasRoot || attributes.has('scoped')))
      styles.push({ ...toBlock(view, element, 'scoped'), isScoped: attributes.has('scoped') })
    if (element.tag !== 'script') continue
    if (!attributes.has('setup'))
      fail("A view's script runs in the component's setup(). Write <script setup>.")
    if (script) fail('A view can have only one script, either <script setup> or @script. Join the two.')
    script = { ...toBlock(view, element, 'setup'), form: 'setup' }
  }
  return { markup: withoutBlocks(text, script ? [script, ...styles] : styles), script, styles }
}
