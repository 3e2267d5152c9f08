import type { ElementNode } from '@vue/compiler-dom'
import { codeOf, createDirective, directivesOf } from './nodes.js'

/** `v-replace` is a key that changes with each render on the server. */
export function rewriteReplace(element: ElementNode): void {
  const directives = directivesOf(element)
  const replace = directives.find(({ name }) => name === 'replace')
  if (!replace) return
  const key = directives.find(({ name, arg }) => name === 'bind' && codeOf(arg) === 'key')
  // Siblings need keys of their own. In the browser, the element's place gives them one.
  const own = codeOf(key?.exp) || (replace.loc.start?.offset ?? 0)
  element.props = element.props.filter((prop) => prop !== replace && prop !== key)
  element.props.push(createDirective('bind', { arg: 'key', code: `$renders + ':' + (${own})` }, replace.loc))
}
