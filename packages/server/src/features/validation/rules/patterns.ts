/** An escape, or a character class with the escapes and POSIX names inside it. */
const PIECE = /\\[^]\{?|\[\^?\]|\[:\^?[a-z]+:\]/g

const ADVICE: Record<string, string> = {
  A: 'Write ^.',
  z: 'Write $.',
  Z: 'Write $.',
  h: 'Write [ \\t].',
  R: 'Write \\r?\\n.',
  x: 'Write \\u{…}, and add the u flag.',
  p: 'Add the u flag, as in /\\p{L}/u.',
  P: 'Add the u flag, as in /\\P{L}/u.',
  u: 'Add the u flag.',
}

/** Throws for syntax of PHP's patterns that JavaScript takes without complaint, but with another meaning. */
function checkMeaning(source: string, flags: string): void {
  for (const { 0: piece, index } of source.matchAll(PIECE)) {
    const fail = (advice: string): never => {
      throw new Error(
        `${piece.replace('{', '{…}')} does not mean in JavaScript what it does in PHP. ${advice}`,
      )
    }
    if (piece.startsWith('[:')) fail('List the characters, as in [a-zA-Z], or use \\p{L} with the u flag.')
    // `[^]` is JavaScript's "any character", unless a later `]` shows that it was meant to open a class.
    if (piece === '[]' || (piece === '[^]' && /^[^[\\]*\]/.test(source.slice(index + 3)))) {
      if (!/\[[^\]]*$/.test(source.slice(0, index).replace(/\\[^]/g, ''))) fail('Write \\] inside a class.')
    }
    const [, letter = '', brace] = /^\\([a-z])(\{)?/i.exec(piece) ?? []
    // With these flags, JavaScript itself refuses an escape that it does not know.
    if (!letter || /[uv]/.test(flags)) continue
    const isKnown = /[bBcdDfknrsStvwW]/.test(letter) || (/[ux]/.test(letter) && !brace)
    if (!isKnown) fail(ADVICE[letter] ?? 'Write the characters that it stands for.')
  }
}

/** Reads the parameter of `regex:` and `not_regex:`. */
export function toRegExp(literal: string): RegExp {
  const [, source, flags = ''] = /^\/(.+)\/([a-z]*)$/s.exec(literal) ?? []
  if (source === undefined) throw new Error('its pattern needs slashes, as in regex:/^[a-z]+$/i.')
  return new RegExp(source, flags)
}

export function checkPattern(literal: string): void {
  const { source, flags } = toRegExp(literal)
  checkMeaning(source, flags)
}
