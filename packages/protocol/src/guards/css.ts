// Enough of CSS's tokenizer to tell where a declaration ends, and whether it loads an address.

const STRING = /"[^"\\\n\r\f]*(?:\\[^][^"\\\n\r\f]*)*"|'[^'\\\n\r\f]*(?:\\[^][^'\\\n\r\f]*)*'/
const BARE_URL = /url\((?!\s*["'])[^"'()\\]*(?:\\[^()][^"'()\\]*)*\)/
const COMMENT = /\/\*[^]*?\*\//
/** A name, a number or a function's opening. */
const WORD = /[\w#@\0\x80-\uffff-]+\(?/ // oxlint-disable-line no-control-regex -- CSS reads NUL as a letter
const TOKEN = new RegExp(
  `${STRING.source}|${BARE_URL.source}|${COMMENT.source}|${WORD.source}|/\\*|[^]`,
  'gi',
)

/** A function that loads an address. A `#fragment` or a `data:` URL causes no request. */
const LOADS = /(url|src|image|image-set)\((?!\s*["']?(#|data:))|image-set\(/gi

export interface Declaration {
  text: string
  /** How many addresses it loads. */
  addresses: number
}

/** Makes text safe inside a CSS string or `url()`. */
export const escapeCss = (text: string): string =>
  // oxlint-disable-next-line no-control-regex
  text.replace(/[\0- "'()\\;*]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)

/** Vue splits a style at `;` and removes its comments with no regard to quotes. */
const hideFromVue = (token: string): string =>
  token.replace(/\\?([;*])|\\[^]/g, (whole, character?: string) => (character ? escapeCss(character) : whole))

/**
 * The declarations of a style attribute, up to the first that is not well formed. An open quote,
 * bracket or comment would take in what follows it, and an escape could spell `url`.
 */
export function readDeclarations(css: string): Declaration[] {
  const declarations: Declaration[] = []
  const closers: string[] = []
  let current: Declaration = { text: '', addresses: 0 }
  for (const { 0: token, index } of css.matchAll(TOKEN)) {
    const isQuoted = /^(["']|url\(.)/is.test(token) && token.length > 1
    if (token === ';' && closers.length === 0) {
      declarations.push(current)
      current = { text: '', addresses: 0 }
      continue
    }
    if (/^([;"'\\{}]|\/\*)$/.test(token)) return declarations
    if (token.startsWith('/*')) {
      current.text += ' '
      continue
    }
    if (/url\($/i.test(token) && !(token.length === 4 && /^\s*["']/.test(css.slice(index + 4, index + 99))))
      return declarations
    if (/[([]$/.test(token)) closers.push(token === '[' ? ']' : ')')
    else if (/^[)\]]$/.test(token) && closers.pop() !== token) return declarations
    const opening = /^[^"'(]*\(/.exec(token)?.[0]
    if (opening && css.slice(index, index + opening.length + 20).search(LOADS) >>> 0 < opening.length)
      current.addresses++
    current.text += isQuoted ? hideFromVue(token) : token
  }
  return closers.length === 0 ? [...declarations, current] : declarations
}

/** Whether CSS text may load an address, however it is escaped. */
export function loadsAddress(css: string): boolean {
  const plain = css.replace(
    /\\(?:([\da-f]{1,6})(?:\r\n|\s)?|([^]))/gi,
    (_, code?: string, character?: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (character as string),
  )
  return plain.search(LOADS) !== -1
}
