import { shallowRef } from 'vue'
import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import type { Entry, Marker, Trigger } from './types.js'

declare module '../../kernel/types.js' {
  interface RuntimeEvents {
    /** Cached pages may be out of date. */
    'pages:stale': undefined
  }
}

export const currentEntry = (): Entry => (history.state as { livue?: Entry } | null)?.livue ?? {}

/** What the start-up part of navigation shares with the parts that load on demand. */
export class NavigationState {
  /** The address and the head that the browser loaded this document with. */
  readonly firstUrl = location.href
  readonly firstHead = [...document.head.children]
  /** The page on show. During Back or Forward the address changes first, and this follows at the swap. */
  shown = { page: currentEntry().page, path: location.pathname }
  /** The `v-navigate` directives in templates. Outside components, a marker is only an attribute. */
  readonly markers = new WeakMap<Element, Marker>()
  /** The visit under way. */
  readonly pending = shallowRef<{ trigger: Trigger; controller: AbortController }>()
  /** The one progress bar, and the number of slow requests that it stands for. */
  readonly progress: { bar?: HTMLElement; slowCount: number } = { slowCount: 0 }
}

export const navigationOf = ownedState((_runtime: Runtime) => new NavigationState())
