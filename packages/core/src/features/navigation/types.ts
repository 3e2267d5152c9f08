import type { Modifiers } from '../../../../protocol/src/modifiers.js'

export interface NavigateOptions {
  /** Keep the current query's parameters. The address's own win. */
  merge?: boolean
  /** Keep only these of them. */
  only?: string[]
  /** Keep all of them but these. */
  except?: string[]
  /** Make no new history entry. */
  replace?: boolean
  /** Tells the route which part of the page is wanted. */
  key?: string
  preserveScroll?: boolean
  /** Swap the page inside a view transition. */
  transition?: boolean
}

export interface NavigationConfig {
  interceptLinks: boolean
  interceptForms: boolean
  updateHistory: boolean
  defaultMode: 'push' | 'replace'
  showProgressBar: boolean
  progressBarColor: string
  /** Shows the bar for components' requests too. */
  showProgressOnRequest: boolean
  prefetch: boolean
  prefetchOnHover: boolean
  hoverDelay: number
  cachePages: boolean
  maxCacheSize: number
  restoreScroll: boolean
}

/** An `x-navigate` or `v-navigate`. Its value is an address, options, or false to leave the element alone. */
export interface Marker {
  element: Element
  modifiers: Modifiers
  value?: string | false | NavigateOptions
}

/** What asks for a visit. */
export interface Trigger {
  url: string | URL
  options?: NavigateOptions
  marker?: Marker
  /** The link, form or button. */
  element?: Element
  fields?: FormData
  /** How a POST form encodes its fields. Absent for a GET. */
  enctype?: string
  /** It comes from typing in a form, and not from a submit. */
  isTyped?: boolean
  /** Back or Forward has already changed the address. */
  isRestore?: boolean
  /** How many redirects the runtime has followed itself to get here. */
  redirects?: number
}

/** Our part of `history.state.livue`. A change of format takes a new key, as the `1` in `scroll1` allows. */
export interface HistoryEntry {
  /** A random id, shared by all entries that show one page. Absent on a page that the browser loaded. */
  page?: string
  /** Counts up along the entries of one document, so that a refused Back or Forward can be undone. Absent for 0. */
  index?: number
  scroll1?: Positions
}

/** By `v-scroll` name. The window's is under the empty name. */
export type Positions = Record<string, [left: number, top: number]>

/** Resolves to whether the user may leave. What is inside the `surviving` elements stays, and needs no question. */
export type LeaveCheck = (trigger: Trigger, surviving: Element[]) => Promise<boolean>
