import type { Component, Runtime } from '../../kernel/types.js'
import { realStateOf } from '../../kernel/guesses.js'
import { warn } from '../../kernel/errors.js'
import { assignChanged } from '../../kernel/merge.js'
import { isPrototypeKey, isRecord, isSame, own, toPlain } from '../../../../protocol/src/values.js'
import type { JsonObject } from '../../../../protocol/src/wire.js'
import type { TabMessage } from '../../../../protocol/src/wire/tab-sync.js'
import { watchWhileAlive } from '../../support/binding.js'
import { ownedState } from '../../support/owned-state.js'

declare module '../../kernel/types.js' {
  interface CallOptions {
    /** A refresh for another tab's change. */
    fromTab?: boolean
  }
}

const VERSION = 1
const MAX_DEPTH = 64

const tabOf = ownedState((_runtime: Runtime) => ({
  tabId: crypto.getRandomValues(new Uint32Array(2)).join(),
  channel: new BroadcastChannel('livue-tab-sync'),
  /** This tab's components that share their state. */
  members: new Set<Component>(),
  /** A hybrid logical clock: never behind the wall clock or any message seen. The later write to a field wins. */
  clock: 0,
}))

const keysOf = (component?: Component): unknown[] =>
  component ? [...keysOf(component.parent), component.memo.value.key ?? []].flat() : []

function identityOf(component: Component): string {
  const { owner, tabSync } = component.memo.value
  return JSON.stringify([component.name, owner, tabSync?.group, keysOf(component)])
}

/** Identifies a component across tabs. Instances with the same identity are matched by their order. */
function addressOf(component: Component): string {
  const identity = identityOf(component)
  return (
    identity +
    [...tabOf(component.runtime).members].filter((other) => identityOf(other) === identity).indexOf(component)
  )
}

/** The fields to share. The browser has only public state, so guarded values are never among them. */
function sharedState(component: Component): JsonObject {
  const [state, memo] = [realStateOf(component), component.memo.value]
  const { only, except } = memo.tabSync ?? {}
  const fields = Object.keys(component.confirmed.value).filter(
    (field) => (only?.includes(field) ?? true) && !except?.includes(field) && !memo.computed?.includes(field),
  )
  return Object.fromEntries(fields.map((field) => [field, toPlain(state[field])]))
}

/** JSON with no key that could reach a prototype. A `BroadcastChannel` could also deliver dates, maps and cycles. */
function isSafeJson(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return value === toPlain(value)
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return (
    isPlain &&
    depth < MAX_DEPTH &&
    Object.entries(value).every(([key, inner]) => !isPrototypeKey(key) && isSafeJson(inner, depth + 1))
  )
}

/** Any script of this origin can post to the channel. A time that is not an integer would corrupt every tab's clock. */
const isUsable = ({ state, time = 0 }: TabMessage): boolean =>
  Number.isSafeInteger(time) && isRecord(state) && isSafeJson(state)

/** Shares a component's state with the same component in other tabs, until it is destroyed. */
export function join(component: Component, first: JsonObject): void {
  if (component.destroyed) return
  const tab = tabOf(component.runtime)
  const { tabId, channel, members } = tab
  /** The values that the other tabs already have. */
  const known = { ...first }
  const lastWrites = new Map<string, [time: number, tabId: string]>()

  const send = (current: JsonObject): void => {
    const changes = Object.entries(current).filter(([field, value]) => !isSame(value, known[field]))
    if (changes.length === 0) return
    const state = Object.fromEntries(changes)
    const properties = Object.keys(state)
    const time = (tab.clock = Math.max(Date.now(), tab.clock + 1))
    Object.assign(known, state)
    for (const field of properties) lastWrites.set(field, [time, tabId])
    const { name, tabSync: config } = component.memo.value
    const address = addressOf(component)
    channel.postMessage({
      tabId,
      component: name,
      state,
      properties,
      config,
      v: VERSION,
      address,
      time,
    } satisfies TabMessage)
  }

  const receive = ({ data }: MessageEvent<TabMessage | null>): void => {
    if (data?.component !== component.name) return
    const { time = Date.now(), v: version } = data
    const isForThis = version
      ? version === VERSION && data.address === addressOf(component)
      : component.dialect.acceptsUnversionedTabSync
    if (!isForThis) return
    if (!isUsable(data))
      return warn(
        `<${component.name}> refused a change from another tab. Shared state must be JSON, with no key named __proto__, constructor or prototype.`,
      )
    tab.clock = Math.max(tab.clock, time)
    let hasChanged = false
    for (const [field, current] of Object.entries(sharedState(component))) {
      const value = own(data.state, field)
      const [lastTime, lastTab] = lastWrites.get(field) ?? [0, '']
      if (value === undefined || time < lastTime || (time === lastTime && data.tabId < lastTab)) continue
      lastWrites.set(field, [time, data.tabId])
      hasChanged ||= !isSame(current, value)
      // The snapshot stays this tab's own, and the value goes with its next request like any edit.
      assignChanged(component.state, field, (known[field] = value))
    }
    if (hasChanged && component.memo.value.tabSync?.reactive)
      void component.call(null, [], { background: true, fromTab: true })
  }

  members.add(component)
  channel.addEventListener('message', receive)
  watchWhileAlive(component, () => sharedState(component), send)
  // The server's reply to another tab's change is not broadcast, or two tabs could answer each other for ever.
  const stop = component.runtime.hooks.on('reply:received', ({ update }) => {
    if (update?.component === component && update.calls.every(({ fromTab }) => fromTab))
      Object.assign(known, sharedState(component))
  })
  component.onCleanup(() => {
    members.delete(component)
    channel.removeEventListener('message', receive)
    stop()
  })
}
