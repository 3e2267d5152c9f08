import { isRecord } from '../../../../protocol/src/values.js'
import { LiVueError } from '../../kernel/errors.js'
import { withOrigin } from '../../support/call-origin.js'
import { nameOf, receiverOf, toId, type List } from './lists.js'

/** An item's move, once it is dropped. Indexes count items only. */
export interface Drop {
  item: HTMLElement
  id: unknown
  from: List
  to: List
  oldIndex: number
  index: number
  /** The id of the item that follows it, or `null` at the end. */
  beforeId: unknown
}

/** Finds entries by id where it can, as the view may show only some of the array. */
function moveEntry(source: unknown[], target: unknown[], { id, beforeId, oldIndex, index }: Drop): void {
  const find = (entries: unknown[], wanted: unknown): number =>
    entries.findIndex((entry) => toId(isRecord(entry) ? entry.id : entry) === wanted)
  // Ids that are the items' indexes could be mistaken for entries that are numbers.
  const found = id === oldIndex && typeof source[oldIndex] === 'number' ? -1 : find(source, id)
  const moved = source.splice(found === -1 ? oldIndex : found, 1)
  const next = beforeId === null ? target.length : find(target, beforeId)
  target.splice(found === -1 || next === -1 ? index : next, 0, ...moved)
}

/** Does what the receiving list's `v-sort` says. */
export function deliver(drop: Drop): unknown {
  const { item, id, index, from, to, beforeId } = drop
  const { component } = to
  const receiver = receiverOf(to)
  if (Array.isArray(receiver)) return moveEntry(receiverOf(from) as unknown[], receiver, drop)
  if (id === undefined || id === null)
    throw new LiVueError(
      'sort.invalid',
      `v-sort-item on <${item.localName}> has no id. Give it the row's id.`,
    )
  if (typeof receiver === 'function')
    return withOrigin(component.runtime, item, () => receiver(id, index, { from: nameOf(from), beforeId }))
  if (typeof receiver !== 'string' || !component.host) {
    const message = `v-sort on <${to.element.localName}> takes an array, a function, or the quoted name of an action of its server component.`
    throw new LiVueError('sort.invalid', message)
  }
  return component.call(receiver, from === to ? [id, index] : [id, index, nameOf(from)], { origin: item })
}
