import type { Cleanup } from '../../../../protocol/src/hooks.js'
import type { EchoListener } from '../../../../protocol/src/wire/laravel.js'
import { warn } from '../../kernel/errors.js'
import type { Component, Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'

type Hear = (payload: unknown) => void

/** The parts of `laravel-echo` that are used here. */
interface EchoChannel extends Record<'here' | 'joining' | 'leaving', (hear: Hear) => void> {
  listen(event: string, hear: Hear): void
  stopListening(event: string, hear: Hear): void
}
interface Echo extends Record<'channel' | 'private' | 'join', (name: string) => EchoChannel> {
  leaveChannel(fullName: string): void
}

const JOIN = { public: 'channel', private: 'private', presence: 'join' } as const

/** Returns a function that subscribes a component to the Echo channels in its memo. */
export const echoOf = ownedState((_runtime: Runtime) => {
  /** How many listeners each channel has, by its name on the wire. */
  const counts = new Map<string, number>()
  let hasWarned = false

  function listen(client: Echo, component: Component, listener: EchoListener): Cleanup {
    const { type, event, method, isPresenceEvent } = listener
    const fullName = (type === 'public' ? '' : `${type}-`) + listener.channel
    const channel = client[JOIN[type]](listener.channel)
    const name = listener.isCustomEvent ? `.${event}` : event
    // Echo cannot take a presence callback back.
    let isOver = false
    const hear: Hear = (payload) => void (isOver || component.call(method, [payload], { background: true }))
    if (isPresenceEvent) channel[event as 'here'](hear)
    else channel.listen(name, hear)
    counts.set(fullName, (counts.get(fullName) ?? 0) + 1)
    return () => {
      isOver = true
      if (!isPresenceEvent) channel.stopListening(name, hear)
      const left = (counts.get(fullName) as number) - 1
      counts.set(fullName, left)
      // Not `leave`, which also leaves the channels of this name that have another type.
      if (left === 0 && counts.delete(fullName)) client.leaveChannel(fullName)
    }
  }

  /** A component's listeners, by their JSON. */
  const activeOf = ownedState((component: Component) => {
    const active = new Map<string, Cleanup>()
    component.onCleanup(() => active.forEach((stop) => stop()))
    return active
  })

  return (component: Component): void => {
    const listeners = component.memo.value.echo
    if (!listeners || component.destroyed) return
    const client = Reflect.get(window, 'Echo') as Echo | undefined
    if (!client) {
      if (!hasWarned)
        warn(
          `<${component.name}> listens to broadcasts, but the page has no window.Echo. Set up Laravel Echo before LiVue starts.`,
        )
      hasWarned = true
      return
    }
    // A channel's name may hold a property, and so change. The new ones come first, so that a channel in both is not left.
    const active = activeOf(component)
    const wanted = new Map(listeners.map((listener) => [JSON.stringify(listener), listener]))
    for (const [key, listener] of wanted)
      if (!active.has(key)) active.set(key, listen(client, component, listener))
    for (const [key, stop] of active) if (!wanted.has(key) && active.delete(key)) stop()
  }
})
