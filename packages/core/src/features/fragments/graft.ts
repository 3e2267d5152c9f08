import type { WireNamed, WireValue } from '../../../../protocol/src/wire.js'
import type { WireFragments } from '../../../../protocol/src/wire/fragments.js'
import type { Arrival, Update } from '../../kernel/types.js'
import { isPart, valuesIn, expandView, type HeldChunks } from '../../kernel/view/chunks.js'
import type { SplitView } from '../../kernel/view/split-view.js'
import { ownedState } from '../../support/owned-state.js'

/**
 * For a set of held chunks, those that came with the last whole view. A partial reply keeps only
 * these and its own, so a series of partial replies cannot grow the set without limit.
 */
const baseOf = ownedState((chunks: HeldChunks) => ({ whole: chunks }))

/** Copies a view, replacing each named part with the new one of that name. Returns `undefined` unless they match one to one. */
export function graft(view: WireValue, parts: WireNamed[]): WireValue | undefined {
  const names = new Set(parts.map(({ n }) => n))
  let count = 0
  let isPaired = true
  function copy(value: WireValue): WireValue {
    if (!isPart(value)) return value
    if ('n' in value && names.has(value.n)) {
      const part = parts[count++]
      isPaired &&= part?.n === value.n
      return part ?? value
    }
    const before = valuesIn(value)
    const after = before.map(copy)
    // An unchanged subtree keeps its identity, so its vnode is reused.
    if (after.every((item, index) => item === before[index])) return value
    return (
      Array.isArray(value) ? after : 'n' in value ? { n: value.n, v: after[0] } : { l: after }
    ) as WireValue
  }
  const result = copy(view)
  return isPaired && count === parts.length ? result : undefined
}

export async function applyPartial(
  { component, reply, update }: Arrival & { update: Update },
  next: () => Promise<void>,
): Promise<void> {
  const { value, chunks } = expandView(reply.view ?? null, update.chunks, () => {})
  const { whole } = baseOf(update.chunks)
  reply.view = graft((component.view.value as SplitView).value, (value as WireFragments).l)
  await next()
  // The fragments no longer match the view because a condition around them changed, so ask for the whole view.
  if (reply.view === undefined) return void component.call(null)
  component.chunks = new Map([...whole, ...chunks])
  baseOf(component.chunks).whole = whole
}
