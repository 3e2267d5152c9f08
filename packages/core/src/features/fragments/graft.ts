import type { WireNamed, WireValue } from '../../../../protocol/src/wire.js'
import type { WireFragments } from '../../../../protocol/src/wire/fragments.js'
import type { Message } from '../../kernel/message.js'
import type { Arrival } from '../../kernel/runtime.js'
import { isPart, valuesIn, expandView, type HeldChunks } from '../../kernel/view/chunks.js'
import type { SplitView } from '../../kernel/view/split-view.js'

/** For the chunks after a partial reply, those of the last whole view. Only they are carried over, which bounds the map. */
const wholeChunks = new WeakMap<HeldChunks, HeldChunks>()

/** A copy of a view with these parts in place of their namesakes. Gives nothing unless they pair off one to one. */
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
    // What is unchanged keeps its object, and so its vnode.
    if (after.every((item, index) => item === before[index])) return value
    return (
      Array.isArray(value) ? after : 'n' in value ? { n: value.n, v: after[0] } : { l: after }
    ) as WireValue
  }
  const result = copy(view)
  return isPaired && count === parts.length ? result : undefined
}

export async function applyPartial(
  { component, reply, message }: Arrival & { message: Message },
  next: () => Promise<void>,
): Promise<void> {
  const { value, chunks } = expandView(reply.view ?? null, message.chunks, () => {})
  const whole = wholeChunks.get(message.chunks) ?? message.chunks
  reply.view = graft((component.view.value as SplitView).value, (value as WireFragments).l)
  await next()
  // The fragment stands under a condition that has changed, so only a whole view can show it.
  if (reply.view === undefined) return void component.call(null)
  component.chunks = new Map([...whole, ...chunks])
  wholeChunks.set(component.chunks, whole)
}
