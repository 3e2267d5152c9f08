import { shallowRef } from 'vue'
import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import type { HistoryEntry, LeaveCheck, Marker, Trigger } from './types.js'

declare module '../../kernel/types.js' {
  interface RuntimeEvents {
    /** Cached pages may be out of date. */
    'pages:stale': undefined
  }
}

export const currentEntry = (): HistoryEntry =>
  (history.state as { livue?: HistoryEntry } | null)?.livue ?? {}

function describeEntry(): { page?: string; index: number; url: URL } {
  const { page, index = 0 } = currentEntry()
  return { page, index, url: new URL(location.href) }
}

/** What the start-up part of navigation shares with the parts that load on demand. */
export class NavigationState {
  /** The address and the head that the browser loaded this document with. */
  readonly firstUrl = location.href
  readonly firstHead = [...document.head.children]
  /** The entry on show. During Back or Forward the address changes first, and this follows at the swap. */
  readonly shown = shallowRef(describeEntry())
  /** Set while a visit jumps to its `#` target, whose `popstate` event is not the user's. */
  isJumping = false
  /** Set once a page has a `v-confirm-leave`. */
  mayLeave?: LeaveCheck
  /** The `v-navigate` directives in templates. Outside components, a marker is only an attribute. */
  readonly markers = new WeakMap<Element, Marker>()
  /** The visit under way. */
  readonly pending = shallowRef<{ trigger: Trigger; controller: AbortController }>()
  /** The one progress bar, and the number of slow requests that it stands for. */
  readonly progress: { bar?: HTMLElement; slowCount: number } = { slowCount: 0 }

  /** Call when the current history entry is that of the page on show, and is new or has changed. */
  noteEntry(): void {
    this.shown.value = describeEntry()
  }
}

export const navigationOf = ownedState((_runtime: Runtime) => new NavigationState())
