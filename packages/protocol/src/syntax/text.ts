import type { ElementNode } from '@vue/compiler-dom'
import { directivesOf } from './nodes.js'

/** Drops the children of an element with `v-text` or `v-html`. They only show until Vue starts, and its compiler refuses them. */
export function dropFallbackContent(element: ElementNode): void {
  if (directivesOf(element).some(({ name }) => name === 'text' || name === 'html')) element.children = []
}
