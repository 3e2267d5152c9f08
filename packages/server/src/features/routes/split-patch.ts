import type { ElementNode } from '@vue/compiler-dom'
import { parsePrinted } from '../../view/printed.js'

const hasTarget = ({ tag, props }: ElementNode): boolean =>
  /^(head|body)$/i.test(tag) || props.some(({ name }) => name.toLowerCase() === 'id')

/**
 * Cuts a patch that has no selector into one piece for each target. Gale's own client gives the first
 * element of an event to all of that event's targets.
 */
export function splitPatch(markup: string): string[] {
  const { elements, isExact } = parsePrinted(markup)
  if (!isExact) return [markup]
  const cuts = elements.filter(hasTarget).map(({ loc }) => loc.start.offset)
  return [0, ...cuts.slice(1)].map((from, index) => markup.slice(from, cuts[index + 1]).trim())
}
