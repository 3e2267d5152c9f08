// Prettier formats an html`…` template as plain HTML. These undo or explain what that does to Vue's syntax.
import { NodeTypes, type ElementNode } from '@vue/compiler-dom'
import jsTokens from 'js-tokens'
import { directivesOf } from '../../../../protocol/src/syntax/nodes.js'
import type { Fail } from './source.js'
import { lowerCaseAdvice } from '../../../../protocol/src/lower-case-advice.js'
import { capitalize } from '../vue-internals.js'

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
      !new RegExp(`[<"]${name}\\b|vue:${name}\\b`).test(markup),
  )
}

/** Fails for a native element with what only a component takes. Vue would too, without the likely cause. */
export function checkNativeTag(element: ElementNode, fail: Fail): void {
  const { tag, children } = element
  const isSlotContent = (node: (typeof children)[number]): boolean =>
    node.type === NodeTypes.ELEMENT &&
    node.tag === 'template' &&
    directivesOf(node).some(({ name }) => name === 'slot')
  const misplaced = directivesOf(element).find(
    ({ name, arg }) =>
      name === 'slot' || (name === 'model' && (arg || !/^(input|select|textarea)$/.test(tag))),
  )
  const what = misplaced
    ? (misplaced.rawName ?? `v-${misplaced.name}`)
    : children.some(isSlotContent) && 'slot'
  if (what) fail(`<${tag}> is HTML's own element, and takes no ${what}. ${lowerCaseAdvice(capitalize(tag))}`)
}
