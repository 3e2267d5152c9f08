import { attributesOf } from '../html/markup.js'

/** The root's attributes that Laravel writes in a parent's render, and leaves out of the component's own replies. */
export function parentMarksOf(open: string): Record<string, string> {
  const marks = Object.entries(attributesOf(open)).filter(([name]) =>
    /^data-livue-(island|ref|model|scope-)/.test(name),
  )
  return Object.fromEntries(marks.map(([name, value]) => [`^${name}`, value]))
}

/** Gives `html` with the named parts swapped for new ones, or nothing if it lacks one of them. */
export function withFragments(html: string, fragments: Record<string, string>): string | undefined {
  for (const [name, fragment] of Object.entries(fragments)) {
    const [open, close] = [`<!--livue-fragment:${name}-->`, `<!--/livue-fragment:${name}-->`]
    if (!html.includes(open)) return undefined
    // A child's markup may use the name too, inside this part or beside it. Only the outermost pairs are replaced.
    const [first = '', ...rest] = html.split(open)
    let depth = 0
    html = first
    for (const piece of rest) {
      const parts = piece.split(close)
      if (depth++ === 0) html += fragment
      if (parts.length > depth) html += parts.slice(depth).join(close)
      depth = Math.max(depth - parts.length + 1, 0)
    }
  }
  return html
}
