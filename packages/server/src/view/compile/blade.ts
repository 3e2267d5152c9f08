import jsTokens from 'js-tokens'
import { joinWrappedStrings } from './prettier-damage.js'
import type { Fail } from './source.js'

const INLINE = 'livueHead|livueStyles|livueScripts'
const WITH_ARGUMENTS = 'livueLoadStyle|livueLoadScript|livue|teleport|fragment|persist'
const CLOSING = 'endteleport|endfragment|endpersist'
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
    tokens.push({ name, text: joinWrappedStrings(inner), start: match.index, end: from })
  }
  addText(text.length)
  return tokens
}

function argumentsAt(rest: string): string | undefined {
  let depth = 1
  let length = 0
  for (const token of jsTokens(rest)) {
    const { value } = token
    // A string that Prettier has wrapped. The space keeps the length of the text.
    if (token.type === 'StringLiteral' && !token.closed && rest[length + value.length] === '\n') {
      const at = length + value.length
      const found = argumentsAt(`${rest.slice(0, at)} ${rest.slice(at + 1)}`)
      return found && rest.slice(0, found.length)
    }
    if (value === '(') depth++
    if (value === ')' && --depth === 0) return rest.slice(0, length)
    length += value.length
  }
  return undefined
}
