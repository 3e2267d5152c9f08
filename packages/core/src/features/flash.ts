import { shallowRef } from 'vue'
import type { Runtime } from '../kernel/types.js'
import {
  FLASH_EVENT,
  FLASH_MARK,
  type FlashDelivery,
  type FlashMessage,
} from '../../../protocol/src/wire/flash.js'

/** `$flash`: the messages of the page on show. */
export function flash(runtime: Runtime): void {
  const { hooks } = runtime
  const list = shallowRef<(FlashMessage & { dismiss(): void })[]>([])
  const without = (id: string): typeof list.value => list.value.filter((other) => other.id !== id)
  const take = ({ messages = [], cookie }: FlashDelivery = {}): void => {
    if (cookie) document.cookie = cookie
    for (const one of messages)
      list.value = [...without(one.id), { ...one, dismiss: () => (list.value = without(one.id)) }]
  }
  runtime.magics.set('$flash', () => list.value)

  hooks.on('scan:starting', () => {
    const script = document.querySelector(`script[${FLASH_MARK}]`)
    if (script) take({ messages: JSON.parse(script.innerHTML) as FlashMessage[] })
    script?.remove()
  })
  hooks.on('reply:received', ({ reply }) => take(reply.flash))
  // A reply is not applied if its component has gone, or a newer one has won, but its messages are still due.
  hooks.on('update:settled', ({ reply }) => take(reply?.flash))
  addEventListener(FLASH_EVENT, (event) => take((event as CustomEvent<FlashDelivery>).detail))
  for (const type of ['livue:navigating', 'pagehide']) addEventListener(type, () => (list.value = []))
}
