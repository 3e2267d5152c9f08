import type { ElementNode } from '@vue/compiler-dom'
import { codeOf, createDirective, directivesOf } from './nodes.js'

/** Turns `v-replace` into a `key` that changes with every server render, so Vue recreates the element. */
export function rewriteReplace(element: ElementNode): void {
  const directives = directivesOf(element)
  const replace = directives.find(({ name }) => name === 'replace')
  if (!replace) return
  const key = directives.find(({ name, arg }) => name === 'bind' && codeOf(arg) === 'key')
  // The source offset keeps siblings' keys apart. Plain HTML has no offsets, and its renderer prefixes each key itself.
  const own = codeOf(key?.exp) || (replace.loc.start?.offset ?? 0)
  element.props = element.props.filter((prop) => prop !== replace && prop !== key)
  element.props.push(createDirective('bind', { arg: 'key', code: `$renders + ':' + (${own})` }, replace.loc))
}
