import { toDisplayString } from 'vue'
import { isLayoutSpace } from '../../../../protocol/src/syntax/white-space.js'
import { evaluate, type Context } from './bindings.js'
import { decodeText, isBlank, isElement } from './markup.js'
import type { SourceNode } from './source.js'

/** Splitting by this puts each interpolation at an odd index. */
const MUSTACHE = /(\{\{[^]*?\}\})/

export function textOf(text: string, context: Context): string {
  if (!context.interpolates || !text.includes('{{')) return decodeText(text)
  return text
    .split(MUSTACHE)
    .map((part, index) =>
      index % 2 ? toDisplayString(evaluate(decodeText(part.slice(2, -2)), context)) : decodeText(part),
    )
    .join('')
}

/**
 * Vue's rule for white space that only lays the source out. Text itself is left as typed. Where the
 * context keeps it, `isWrapper` still drops it at both ends, since Transition counts its children.
 */
export function withoutLayoutSpace(
  nodes: SourceNode[],
  { trims, interpolates }: Context,
  isWrapper?: boolean,
): SourceNode[] {
  if (!trims && !isWrapper) return nodes
  return nodes.flatMap((node, index) => {
    if (isElement(node)) return node
    const [isFirst, isLast] = [index === 0, index === nodes.length - 1]
    // Adjacent texts are merged, so a text that is neither first nor last is between two elements.
    if (isLayoutSpace(node, isFirst || isLast, trims)) return []
    if (!trims || !interpolates || !node.includes('{{')) return node
    const parts = node.split(MUSTACHE)
    if (isLast && isBlank(parts.at(-1))) parts.pop()
    if (isFirst && isBlank(parts[0])) parts.shift()
    return parts.join('')
  })
}
