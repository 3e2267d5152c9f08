import type { Component } from '../kernel/component.js'
import type { Call } from '../kernel/message.js'
import type { Runtime } from '../kernel/runtime.js'
import { printQuery, writeParam } from '../shared/query.js'
import { isSame, own, toPlain } from '../shared/values.js'
import type { Json, JsonObject } from '../shared/wire.js'
import type { UrlParam } from '../shared/wire/url.js'

declare module '../kernel/message.js' {
  interface CallOptions {
    /** A sync that follows Back or Forward. Its reply never adds a history entry. */
    fromHistory?: boolean
  }
}

/** Our part of `history.state.livue`. Another format would take another key than `values1`. */
interface Entry {
  url?: true
  /** The bound values by parameter, with the types that the query string loses. */
  values1?: JsonObject
}

interface Change {
  component: Component
  value: Json
  /** Absent when only the entry's values are to be written. */
  param?: UrlParam
  pushes?: boolean
}

const entry = (): Entry | undefined => (history.state as { livue?: Entry } | null)?.livue
const paramsOf = (component: Component): [string, UrlParam][] =>
  Object.entries(component.memo.value.urlParams ?? {})
const restores = (calls: Iterable<Call> = []): boolean => [...calls].some((call) => call.fromHistory)

/** Keeps `@Url` fields and the address in step, in both directions. */
export function url(runtime: Runtime): void {
  /** The page that each component belongs to, and the values that it last put in the address. */
  const known = new WeakMap<Component, { path: string; written?: JsonObject }>()
  const changes = new Map<string, Change>()
  const isHere = (component: Component): boolean =>
    !component.destroyed && known.get(component)?.path === location.pathname

  function write(retryAfter = 1000): void {
    const address = new URL(location.href)
    const query = new URLSearchParams(address.search)
    const before = entry()?.values1
    const values1 = { ...before }
    let isNewEntry: boolean | undefined
    for (const [name, { component, value, param, pushes }] of changes) {
      if (!isHere(component)) continue
      isNewEntry ||= pushes && !isSame(values1[name], value)
      values1[name] = value
      if (param) writeParam(query, name, param, value)
    }
    const moves = String(query) !== String(address.searchParams)
    if (moves) address.search = printQuery(query)
    try {
      if (moves || !isSame(values1, before ?? {})) {
        const state: unknown = { ...history.state, livue: { ...entry(), url: true, values1 } }
        history[moves && isNewEntry ? 'pushState' : 'replaceState'](state, '', address)
      }
      changes.clear()
    } catch {
      // Safari and Firefox refuse for a while after many writes.
      setTimeout(write, retryAfter, retryAfter * 2)
    }
  }

  function restore(component: Component, sparesEdits?: boolean): void {
    const { state, confirmed } = component
    for (const [field, param] of paramsOf(component)) {
      const name = param.as ?? field
      let value = own(entry()?.values1, name)
      // The component came to the page after this entry was left.
      if (value === undefined) value = new URLSearchParams(location.search).get(name) ?? param.default
      const isEdited = sparesEdits && !isSame(toPlain(state[field]), confirmed.value[field])
      if (value !== undefined && !isEdited) state[field] = toPlain(value)
    }
  }

  runtime.hooks.on('reply:received', ({ component, message }) => {
    const { urlParams, v: isOurs } = component.memo.value
    if (!urlParams) return
    // Back or Forward is newer than this reply.
    if (restores([...component.pending].filter((call) => !message?.calls.includes(call))))
      return restore(component, true)
    const last = known.get(component)
    const values = component.confirmed.value
    // The Laravel package leaves the address alone until its first update.
    const shows = last ?? isOurs
    known.set(component, { path: last?.path ?? location.pathname, written: shows ? values : undefined })
    if (changes.size === 0) queueMicrotask(write)
    const isRestored = restores(message?.calls)
    for (const [field, param] of paramsOf(component)) {
      const value = values[field] ?? null
      if (!isRestored && isSame(last?.written?.[field], value)) continue
      const pushes = last && param.history && !isRestored
      changes.set(param.as ?? field, { component, value, param: shows ? param : undefined, pushes })
    }
  })

  runtime.hooks.on('message:sending', ({ request, calls }) => {
    if (restores(calls)) request.fromHistory = true
  })

  addEventListener('popstate', () => {
    changes.clear()
    if (!entry()?.values1) return
    for (const component of runtime.components) {
      if (!isHere(component)) continue
      restore(component)
      void component.call(null, [], { fromHistory: true, ifDirty: true })
    }
  })
}
