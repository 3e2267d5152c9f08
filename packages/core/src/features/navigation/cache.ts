import type { Runtime } from '../../kernel/types.js'
import { VisitHeader } from '../../../../protocol/src/wire/navigation.js'
import { withoutHash } from '../../support/load-page.js'

/** A page as the server sent it. */
export interface Fetched {
  url: string
  html: string
  headers: Headers
  redirected: boolean
}

const PREFETCH_LIFETIME = 30_000
const HISTORY_LIFETIME = 600_000

interface Copy {
  page: Promise<Fetched | undefined>
  until: number
  isPrefetch?: boolean
}

export const isPrivate = ({ headers }: Fetched): boolean =>
  /no-store/i.test(headers.get('cache-control') ?? '')

/** Prefetched pages, each good for one visit, and visited ones, which only Back and Forward use. */
export class PageCache {
  /** Counts the times the cache was cleared. A page whose request began before a clearing is not cached. */
  generation = 0
  readonly #copies = new Map<string, Copy>()
  #owner?: string

  constructor(readonly runtime: Runtime) {
    const { hooks } = runtime
    const clear = (): void => this.clear()
    // Cleared when a write starts and again when it ends: a page fetched in between may predate the write.
    for (const name of ['update:sending', 'update:settled'] as const) {
      hooks.on(name, ({ calls, request }) => {
        if (calls.some(({ method }) => method) || Object.keys(request.diffs).length > 0) clear()
      })
    }
    for (const name of ['route:start', 'route:end'] as const)
      hooks.on(name, ({ method }) => method === 'GET' || clear())
    hooks.on('pages:stale', clear)
    hooks.on('page:expired', clear)
    // The user may have signed out or saved in another tab, or by an ordinary form.
    for (const type of ['blur', 'pagehide', 'visibilitychange']) addEventListener(type, clear)
  }

  clear(): void {
    this.generation++
    this.#copies.clear()
  }

  /** Clears the cache when the user's identity changes, and on any redirect, since sign-in and sign-out links redirect. */
  noteAnswer({ headers, redirected }: Response): void {
    const owner = headers.get(VisitHeader.owner) ?? this.#owner
    if (redirected || owner !== (this.#owner ?? owner)) this.clear()
    this.#owner = owner
  }

  #put(url: string | URL, copy: Copy): void {
    const key = withoutHash(url)
    this.#copies.delete(key)
    this.#copies.set(key, copy)
    const { maxCacheSize } = this.runtime.api.getNavigationConfig()
    for (const oldest of this.#copies.keys())
      if (this.#copies.size > maxCacheSize) this.#copies.delete(oldest)
  }

  #find(url: URL): Copy | undefined {
    const copy = this.#copies.get(withoutHash(url))
    return copy && copy.until > Date.now() ? copy : undefined
  }

  prefetch(url: URL, load: () => Promise<Fetched | undefined>): Promise<unknown> {
    const known = this.#find(url)
    if (known?.isPrefetch) return known.page
    const page = load().catch(() => undefined)
    this.#put(url, { page, until: Date.now() + PREFETCH_LIFETIME, isPrefetch: true })
    return page
  }

  keep(page: Fetched): void {
    if (isPrivate(page) || !this.runtime.api.getNavigationConfig().cachePages) return
    this.#put(page.url, { page: Promise.resolve(page), until: Date.now() + HISTORY_LIFETIME })
  }

  async take(url: URL, isRestore?: boolean): Promise<Fetched | undefined> {
    const { generation } = this
    const copy = this.#find(url)
    if (copy?.isPrefetch || !isRestore) this.#copies.delete(withoutHash(url))
    const page = copy?.isPrefetch || isRestore ? await copy?.page : undefined
    return generation === this.generation ? page : undefined
  }
}
