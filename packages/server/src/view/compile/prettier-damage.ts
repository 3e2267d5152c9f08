// Prettier formats an html`…` template as plain HTML. These undo or explain what that does to Vue's syntax.
import jsTokens from 'js-tokens'

/** Prettier wraps `{{ }}` and a directive's arguments as prose, also inside a string, where a line break is not valid. */
export function joinWrappedStrings(code: string): string {
  if (!code.includes('\n')) return code
  let length = 0
  for (const token of jsTokens(code)) {
    length += token.value.length
    const rest = code.slice(length)
    if (token.type === 'StringLiteral' && !token.closed && /^\r?\n/.test(rest))
      return joinWrappedStrings(code.slice(0, length) + rest.replace(/^\s+/, ' '))
  }
  return code
}

export const REWRAPPED_SCRIPT =
  'Prettier rewraps a bare @script as prose, and seems to have done so here. Restore its line breaks, and write it as <script setup>, which Prettier formats as code.'

/** Prose starts on the line of `@script` or ends on that of `@endscript`, where written code rarely does. */
export const looksRewrapped = (code: string): boolean => /^ +\S|\S +$/.test(code)

/** Rewrapped code can still be valid, when a `//` comment has taken in the statements after it. */
export function hasSwallowedCode(code: string): boolean {
  if (!looksRewrapped(code)) return false
  const STATEMENT = /\b(const|let) [\w$]+ =|\breturn \{|\b(on[A-Z]\w+|watch\w*)\(\S| $/
  return [...jsTokens(code)].some(({ type, value }) => type === 'SingleLineComment' && STATEMENT.test(value))
}

/** Prettier writes a tag such as `<Button>` in lower case when HTML has that element. Finds such a component. */
export function lowerCasedComponent(imports: string[], code: string, markup: string): string | undefined {
  return imports.find(
    (name) =>
      /^[A-Z][a-z]+$/.test(name) &&
      new RegExp(`<${name.toLowerCase()}[\\s/>]`).test(markup) &&
      !new RegExp(`\\b${name}\\b`).test(code) &&
      !new RegExp(`[<"]${name}\\b`).test(markup),
  )
}
