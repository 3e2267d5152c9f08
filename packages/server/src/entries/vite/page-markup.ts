import { splitHoles, type Source } from '../../view/compile/source.js'

/** The template literal as it is written in `code`, with what its holes hold. */
function writtenForm({ text }: Source, code: string): string | undefined {
  const parts = splitHoles(text)
  if (!parts.some((part) => typeof part === 'string' && part.trim())) return undefined
  const [first = '', ...rest] =
    `\`${parts.map((part) => (typeof part === 'string' ? part : '${\0}')).join('')}\``.split('\0')
  const found: string[] = []
  for (let start = code.indexOf(first); start !== -1; start = code.indexOf(first, start + 1)) {
    const end = rest.reduce((from, piece) => {
      const at = code.indexOf(piece, from)
      return at === -1 ? Infinity : at + piece.length
    }, start + first.length)
    if (end !== Infinity) found.push(code.slice(start, end))
  }
  // Another template may have the same beginning. A match that starts there is longer, so take the shortest.
  return found.sort((a, b) => a.length - b.length)[0]
}

/** Whether a save changed one of these templates. Markup outside components can only be shown by a reload. */
export function changesAny(sources: Iterable<Source>, before: string, after: string): boolean {
  const [old, saved] = [before.replaceAll('\r\n', '\n'), after.replaceAll('\r\n', '\n')]
  return [...sources].some((source) => !saved.includes(writtenForm(source, old) ?? ''))
}
