import jsTokens from 'js-tokens'
import type { Fail, Source } from './source.js'

const INLINE = 'livueHead|livueStyles|livueScripts'
const WITH_ARGUMENTS = 'livueLoadStyle|livueLoadScript|livue|teleport|fragment'
const CLOSING = 'endteleport|endfragment'
const DIRECTIVE = new RegExp(
  `@@(?=${INLINE}|${WITH_ARGUMENTS}|${CLOSING}|script|endscript)|@(${CLOSING})|(?<![a-zA-Z0-9])@(?:(${INLINE})\\b|(${WITH_ARGUMENTS}) ?\\()`,
  'g',
)

/** Text, or a Blade directive, with its range in the text that was searched. */
export interface BladeToken {
  /** Absent for text. */
  name?: string
  /** The text, or the directive's arguments. */
  text: string
  start: number
  end: number
}

/** Finds Blade's directives in a text node. `@@` before a name prints the name. */
export function tokenizeBlade(text: string, failAt: (offset: number) => Fail): BladeToken[] {
  const tokens: BladeToken[] = []
  let from = 0
  const addText = (end: number): void => {
    if (end > from) tokens.push({ text: text.slice(from, end), start: from, end })
  }
  const pattern = new RegExp(DIRECTIVE)
  for (let match; (match = pattern.exec(text));) {
    addText(match.index)
    const name = match[1] ?? match[2] ?? match[3]
    let inner = name ? '' : '@'
    if (match[3]) {
      const found = argumentsAt(text.slice(pattern.lastIndex))
      inner =
        found ??
        failAt(match.index)(
          `@${name}( has no closing bracket. Add one, or write @@${name} to print the word.`,
        )
      pattern.lastIndex += inner.length + 1
    }
    from = pattern.lastIndex
    tokens.push({ name, text: inner, start: match.index, end: from })
  }
  addText(text.length)
  return tokens
}

function argumentsAt(rest: string): string | undefined {
  let depth = 1
  let length = 0
  for (const { value } of jsTokens(rest)) {
    if (value === '(') depth++
    if (value === ')' && --depth === 0) return rest.slice(0, length)
    length += value.length
  }
  return undefined
}

export interface ScriptBlock {
  code: string
  offset: number
}

/** Replaces the `@script` block with spaces, so that the HTML parser does not see its `<` signs and offsets stay valid. */
export function extractScript(source: Source): { markup: string; script?: ScriptBlock } {
  const { text } = source
  const pattern = /<!--.*?-->|(?<=^|[\s>]|livueHole\d+_)@script(?=[\s<])/gs
  const nextOpening = (): RegExpExecArray | null => {
    let match = pattern.exec(text)
    while (match?.[0].startsWith('<!--')) match = pattern.exec(text)
    return match
  }
  const open = nextOpening()
  if (!open) return { markup: text }
  const close = text.indexOf('@endscript', open.index)
  if (close === -1)
    source.failAt(open.index)('@script has no @endscript. Add one, or write @@script to print the word.')
  const end = close + '@endscript'.length
  pattern.lastIndex = end
  const second = nextOpening()
  if (second) source.failAt(second.index)('A view can have only one @script. Join the two.')

  const offset = open.index + '@script'.length
  const blank = (part: string): string => part.replace(/[^\n]/g, ' ')
  const body = text.slice(offset, close)
  const isWrapped = /^\s*<script\b/.test(body)
  const code = isWrapped ? body.replace(/^\s*<script\b[^>]*>|<\/script>\s*$/g, blank) : body
  return {
    markup: text.slice(0, open.index) + blank(text.slice(open.index, end)) + text.slice(end),
    script: { code, offset },
  }
}
