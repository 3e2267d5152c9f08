import { nextTick, toRaw } from 'vue'
import type { Reply } from '../../../../protocol/src/wire.js'
import { announceRendered, receive } from '../../kernel/receive.js'
import type { Arrival, Component, Runtime, Update } from '../../kernel/types.js'
import { isLaravel } from './is-laravel.js'

interface StreamOptions {
  /** The reply is handed to the page, which applies it when it likes. */
  background?: boolean
  timeout?: number
}

const isHandedOver = ({ calls: [call] }: Update): boolean =>
  Boolean(call?.stream && call.detached && call.background)

/** `livue.stream(method, [params], { background, timeout })`, and what goes with it. */
export function backgroundStreams({ hooks, steps }: Runtime): void {
  /** What was sent for each reply that is handed over, so that applying it keeps the user's later edits. */
  const updates = new WeakMap<Reply, Update>()

  async function applyStreamResponse(component: Component, response: Reply): Promise<void> {
    const reply = toRaw(response)
    const update = updates.get(reply)
    let arrivals: Arrival[] = []
    const apply = async (): Promise<void> => {
      if (!component.destroyed) arrivals = receive({ component, reply, update })
      await nextTick()
    }
    await (update ? steps.apply.run({ component, reply, update }, apply) : apply())
    announceRendered(arrivals)
  }

  hooks.on('helper:created', (component) => {
    if (!isLaravel(component)) return
    const { helper } = component
    const plainStream = helper.stream.bind(helper)
    helper.stream = (method, ...given) => {
      const [params, options] = given as [unknown, StreamOptions?]
      if (!Array.isArray(params) || !(options instanceof Object)) return plainStream(method, ...given)
      const { background, timeout } = options
      return component.call(method, params, {
        alone: true,
        // Other calls do not wait for it.
        detached: background,
        background,
        stream: new AbortController(),
        streamTimeout: timeout,
      })
    }
    Object.defineProperties(helper, {
      streamingMethod: { get: () => [...component.pending].find(({ stream }) => stream)?.method ?? null },
      applyStreamResponse: { value: (response: Reply) => applyStreamResponse(component, response) },
    })
  })

  steps.apply.wrap(({ update }, next) => (isHandedOver(update) ? Promise.resolve() : next()), {
    isOutermost: true,
  })
  hooks.on('update:settled', (update) => {
    const { component, reply: response, calls } = update
    if (!response || !isHandedOver(update) || calls[0]?.stream?.signal.aborted) return
    updates.set(response, { ...update, calls: [] })
    const detail = { method: calls[0]?.method, response, componentId: component.id }
    component.el?.dispatchEvent(new CustomEvent('livue:stream-complete', { bubbles: true, detail }))
  })
}
