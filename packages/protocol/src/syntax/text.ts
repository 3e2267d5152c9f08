import type { ElementNode } from '@vue/compiler-dom'
import { directivesOf } from './nodes.js'

/** The content of an element with `v-text` or `v-html` shows until Vue starts. Vue's compiler would refuse it. */
export function dropFallbackContent(element: ElementNode): void {
  if (directivesOf(element).some(({ name }) => name === 'text' || name === 'html')) element.children = []
}
