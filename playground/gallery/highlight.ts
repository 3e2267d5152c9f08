import { html, type View } from 'livue/server'

const KINDS = ['comment', 'string', 'attribute', 'keyword', 'tag']
const TOKEN =
  /((?<![:'"\w])\/\/.*|\/\*\*[^]*?\*\/)|((?<!\w)'[^'\n]*')|(@[A-Za-z]+\b)|\b(import|export|default|from|class|extends|function|const|let|return|async|await|if|else|for|of|new|throw|type|satisfies)\b(?= )|(<\/[a-z][\w:-]*|<(?!(?:void|string|number|boolean)\b)[a-z][\w:-]*)/g

/** Minimal syntax highlighting for a demo's source. */
export function highlight(source: string): (string | View)[] {
  const parts: (string | View)[] = []
  let from = 0
  for (const match of source.matchAll(TOKEN)) {
    const kind = KINDS[match.slice(1).findIndex(Boolean)]
    parts.push(source.slice(from, match.index), html`<span class="${kind}">${match[0]}</span>`)
    from = match.index + match[0].length
  }
  return [...parts, source.slice(from)]
}
