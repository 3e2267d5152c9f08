import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import { PageCache } from './cache.js'
import { Head } from './head.js'
import { Entries } from './history-entries.js'
import { Policy } from './policy.js'
import { Scripts } from './scripts.js'
import { navigationOf } from './state.js'

/** What lasts from one visit to the next. A runtime makes one at its first visit or prefetch. */
export class VisitSession {
  readonly cache: PageCache
  readonly policy: Policy
  readonly head: Head
  readonly scripts: Scripts
  readonly entries: Entries
  /** The page on show was sent as `no-store`. */
  showsPrivate = false
  /** The page that typing in a form led to. Further typing replaces its history entry and adds none. */
  typedPage?: string

  constructor(readonly runtime: Runtime) {
    const { firstUrl } = navigationOf(runtime)
    this.cache = new PageCache(runtime)
    this.policy = new Policy(firstUrl, () => runtime.templates.nonce)
    this.head = new Head(runtime)
    this.scripts = new Scripts(runtime)
    this.entries = new Entries(navigationOf(runtime))
    // The back/forward cache judges a document by the headers of its first page, so it may have kept
    // a `no-store` page that a later visit swapped in.
    addEventListener('pageshow', ({ persisted }) => {
      if (!persisted || !this.showsPrivate) return
      document.body.hidden = true
      location.reload()
    })
  }
}

export const sessionOf = ownedState((runtime: Runtime) => new VisitSession(runtime))
