import type { Arrival, Call, Component, Runtime } from '../../kernel/types.js'
import { printQuery, withParam } from '../../../../protocol/src/query.js'
import { isSame, own, toPlain } from '../../../../protocol/src/values.js'
import type { Json, JsonObject } from '../../../../protocol/src/wire.js'
import type { UrlParam } from '../../../../protocol/src/wire/url.js'
import { currentEntry, navigationOf } from '../navigation/state.js'

declare module '../navigation/types.js' {
  interface HistoryEntry {
    url?: true
    /** The bound values by parameter, with the types that the query string loses. */
    values1?: JsonObject
  }
}

interface Change {
  component: Component
  value: Json
  /** Absent when the value goes only into `history.state`, and the address stays as it is. */
  param?: UrlParam
  pushes?: boolean
}

const currentQuery = (): URLSearchParams => new URLSearchParams(location.search)
const paramsOf = (component: Component): [string, UrlParam][] =>
  Object.entries(component.memo.value.urlParams ?? {})
const restores = (calls: Iterable<Call> = []): boolean => [...calls].some((call) => call.fromHistory)

/** Keeps `@Url` fields and the address in step. `firstQuery` is the query from before this file loaded, to detect a Back since. */
export function followAddress(runtime: Runtime, firstQuery: string): void {
  /** For each component: the page it belongs to, and the values last written to the address. */
  const known = new WeakMap<Component, { path: string; page: unknown; written?: JsonObject }>()
  const changes = new Map<string, Change>()
  /** The query and the values of the most recent entry. A `#` link's new entry inherits them. */
  let shown: [search?: string, values?: JsonObject] = []

  const navigation = navigationOf(runtime)
  /** False from a Back or Forward to another page until that page is swapped in. */
  const isPageShown = (): boolean => currentEntry().page === navigation.shown.value.page

  function isHere(component: Component): boolean {
    const { path, page } = known.get(component) ?? {}
    return !component.destroyed && path === location.pathname && (currentEntry().page ?? page) === page
  }

  function write(retryAfter = 1000): void {
    const address = new URL(location.href)
    let query = currentQuery()
    const before = currentEntry().values1
    const values1 = { ...(before ?? (shown[0] === location.search ? shown[1] : {})) }
    let isNewEntry: boolean | undefined
    for (const [name, { component, value, param, pushes }] of changes) {
      if (!isHere(component)) continue
      isNewEntry ||= pushes && !isSame(values1[name], value)
      values1[name] = value
      if (param) query = withParam(query, name, param, value)
    }
    const moves = String(query) !== String(address.searchParams)
    if (moves) address.search = printQuery(query)
    try {
      if (moves || !isSame(values1, before ?? {})) {
        const livue = { ...currentEntry(), url: true, values1 }
        if (moves && isNewEntry) livue.index = (livue.index ?? 0) + 1
        history[moves && isNewEntry ? 'pushState' : 'replaceState']({ ...history.state, livue }, '', address)
        if (isPageShown()) navigation.noteEntry()
      }
      changes.clear()
      shown = [location.search, values1]
    } catch {
      // Safari and Firefox limit the rate of history writes, and throw over it.
      setTimeout(write, retryAfter, retryAfter * 2)
    }
  }

  /** Sets a component's fields from the current entry. With `sparesEdits`, a field that the user has changed is kept. */
  function restore(component: Component, sparesEdits?: boolean): void {
    const { state, confirmed } = component
    const last = known.get(component)
    for (const [field, param] of paramsOf(component)) {
      const name = param.as ?? field
      const before = confirmed.value[field] ?? null
      let value = own(currentEntry().values1, name)
      // The entry has no values if another script made it, or if it predates the component. Read the query.
      if (value === undefined) {
        const unchanged = currentQuery()
        const query = withParam(unchanged, name, param, before)
        value = String(query) === String(unchanged) ? before : (unchanged.get(name) ?? param.default)
        if (value === undefined) continue
      }
      if (!sparesEdits || isSame(toPlain(state[field]), before)) state[field] = toPlain(value)
      if (last) last.written = { ...last.written, [field]: value }
      changes.set(name, { component, value })
    }
  }

  function onReply({ component, update }: Omit<Arrival, 'reply'>): void {
    const { urlParams } = component.memo.value
    if (!urlParams) return
    if (changes.size === 0) queueMicrotask(write)
    // The user pressed Back or Forward after this request left, so the entry's values win over the reply's.
    if (restores([...component.pending].filter((call) => !update?.calls.includes(call))))
      return restore(component, true)
    const last = known.get(component)
    const values = component.confirmed.value
    const shows = last ?? component.dialect.writesAddressOnMount
    known.set(component, {
      path: location.pathname,
      page: currentEntry().page,
      ...last,
      written: shows ? values : undefined,
    })
    const isRestored = restores(update?.calls)
    for (const [field, param] of paramsOf(component)) {
      const value = values[field] ?? null
      if (!isRestored && isSame(last?.written?.[field], value)) continue
      const pushes = last && param.history && !isRestored
      changes.set(param.as ?? field, { component, value, param: shows ? param : undefined, pushes })
    }
  }

  function onTraversal(): void {
    changes.clear()
    if (!isPageShown()) return
    for (const component of runtime.components) {
      // A `#` link fires `popstate` too. Its query is unchanged, so only its entry's values are written.
      if (!isHere(component) || shown[0] === location.search) continue
      restore(component)
      void component.call(null, [], { fromHistory: true, ifDirty: true })
    }
    write()
  }

  runtime.hooks.on('reply:received', onReply)
  runtime.hooks.on('update:sending', ({ component, request, calls }) => {
    if (component.dialect.readsAddress && restores(calls)) request.fromHistory = true
  })
  addEventListener('popstate', onTraversal)
  for (const component of runtime.components) onReply({ component })
  if (location.search !== firstQuery) onTraversal()
}
