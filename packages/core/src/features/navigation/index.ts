import type { DirectiveBinding } from 'vue'
import { delayScan } from '../../kernel/page.js'
import type { Runtime } from '../../kernel/types.js'
import { plainHoles } from '../../../../protocol/src/plain-holes.js'
import { printQuery } from '../../../../protocol/src/query.js'
import '../../../../protocol/src/wire/navigation.js'
import { LiVueError } from '../../kernel/errors.js'
import { currentOrigin } from '../../support/call-origin.js'
import { loadPage } from '../../support/load-page.js'
import { renderCachedPagesAgain } from './cached-pages.js'
import { currentEntry, navigationOf } from './state.js'
import type { Marker, NavigateOptions, NavigationConfig, Trigger } from './types.js'

type Navigate = (url: string | URL, options?: NavigateOptions) => Promise<void>

declare module '../../kernel/api.js' {
  interface LiVueApi {
    /** Visits a page without a full load. Resolves when its components have started, or a newer visit has won. */
    navigate: Navigate
    /** Fetches a page now, for a visit that follows soon. */
    prefetch(url: string | URL): Promise<void>
    isNavigating(): boolean
    /** Forgets prefetched pages, and those kept for Back and Forward. */
    clearNavigationCache(): void
    configureNavigation(config: Partial<NavigationConfig>): void
    getNavigationConfig(): NavigationConfig
  }
}

declare module '../../kernel/helper.js' {
  interface LivueHelper {
    navigate: Navigate
  }
}

declare module '../../kernel/types.js' {
  interface RuntimeConfig extends Partial<NavigationConfig> {}
}

const MARKED_LINK = '[data-livue-navigate]'

const DEFAULTS: NavigationConfig = {
  interceptLinks: true,
  interceptForms: true,
  updateHistory: true,
  defaultMode: 'push',
  showProgressBar: true,
  progressBarColor: '#29d',
  showProgressOnRequest: false,
  prefetch: true,
  prefetchOnHover: true,
  hoverDelay: 60,
  cachePages: true,
  maxCacheSize: 10,
  restoreScroll: true,
}

/** Refuses `javascript:` addresses here too, because a Laravel or Gale server may pass on what a user wrote. */
function toAddress(url: string | URL): URL {
  if (plainHoles.url(url) !== url)
    throw new LiVueError('url.script', 'The browser cannot be sent to a script.')
  return new URL(url, document.baseURI)
}

/** In-app visits and redirects. The rest of the code loads on first use. */
export function navigation(runtime: Runtime): void {
  const { api, hooks, config } = runtime
  // Made now, before a visit or a script changes the address and the head that it records.
  const state = navigationOf(runtime)
  const { pending } = state

  async function go(trigger: Trigger): Promise<void> {
    pending.value?.controller.abort()
    const visit = (pending.value = { trigger, controller: new AbortController() })
    try {
      const url = toAddress(trigger.url)
      const module = await import('./visit.js').catch((error: unknown) => {
        if (trigger.enctype) throw error
        loadPage(url)
      })
      await module?.visit(runtime, { ...trigger, url }, visit.controller.signal)
    } catch (error) {
      if (!visit.controller.signal.aborted) runtime.report(error)
    }
    if (pending.value === visit) pending.value = undefined
  }

  api.navigate = (url, options) => go({ url, options, element: currentOrigin(runtime) })
  api.prefetch = (url) =>
    import('./visit.js').then(({ prefetch }) => prefetch(runtime, toAddress(url))).catch(() => {})
  api.isNavigating = () => pending.value !== undefined
  api.clearNavigationCache = () => hooks.emit('pages:stale', undefined)
  api.configureNavigation = (given) => void Object.assign(config, given)
  api.getNavigationConfig = () =>
    Object.fromEntries(
      Object.entries(DEFAULTS).map(([name, value]) => [name, Reflect.get(config, name) ?? value]),
    ) as unknown as NavigationConfig
  runtime.magics.set('$navigate', () => api.navigate)
  hooks.on('helper:created', ({ helper }) => (helper.navigate = api.navigate))

  // Until this has loaded, links and forms work as they do without JavaScript.
  let intercepting: Promise<void> | undefined
  const intercept = (): void => {
    if (intercepting) return
    intercepting = import('./triggers.js').then(
      ({ interceptTriggers }) => interceptTriggers(runtime, go),
      (error: unknown) => runtime.report(error),
    )
    delayScan(runtime, intercepting)
  }
  hooks.on('scan:element', ({ element }) => {
    if (!intercepting && /\b([xv]|livue)-navigate/.test(element.getAttributeNames().join())) intercept()
  })
  // A view's `data-livue-navigate` is no directive, so such a link is noticed when the user comes to it.
  for (const type of ['pointerover', 'focusin'])
    addEventListener(type, ({ target }) => (target as Element).closest?.(MARKED_LINK) && intercept(), true)
  hooks.on('scan:done', (root) => root.querySelector(MARKED_LINK) && intercept())
  runtime.directives.navigate = (
    element: Element,
    { value, modifiers }: DirectiveBinding<Marker['value']>,
  ) => {
    state.markers.set(element, { element, value, modifiers })
    intercept()
  }

  hooks.on('reply:rendered', ({ reply: { redirect } }) => {
    if (redirect?.navigate) void go({ url: redirect.url })
    else if (redirect) loadPage(toAddress(redirect.url))
  })

  document.addEventListener('gale:navigate', (event) => {
    const { url, key, options } = (event as CustomEvent<Trigger & { key?: string }>).detail
    // Gale's server writes "true" where there is no key.
    void go({ url, options: { ...options, key: String(key) === 'true' ? undefined : key } })
  })

  addEventListener('popstate', () => {
    if (state.isJumping) return
    pending.value?.controller.abort()
    const { page, index, url } = state.shown.value
    const entry = currentEntry()
    // A `#` link makes an entry with no state. It belongs to the page on show, so it gets that page's id.
    const isJump =
      !entry.page && !entry.scroll1 && location.pathname === url.pathname && location.href.includes('#')
    if (isJump && page) {
      const livue = { ...entry, page, index: index + Number(location.href !== url.href) }
      history.replaceState({ ...history.state, livue }, '')
    }
    if (currentEntry().page === page) state.noteEntry()
    else void go({ url: location.href, isRestore: true })
  })
  renderCachedPagesAgain(runtime)

  // For the links of a paginated list: the address on show, with one parameter set or removed.
  runtime.magics.set('$livueAddress', () => (name: string, value: string | null) => {
    const url = new URL(state.shown.value.url)
    if (value === null) url.searchParams.delete(name)
    else url.searchParams.set(name, value)
    const query = `?${printQuery(url.searchParams)}`
    return document.querySelector('base[href]') ? url.origin + url.pathname + query : query
  })

  runtime.steps.request.wrap((batch, next) => {
    const isWanted = config.showProgressOnRequest && batch.updates.some(({ calls }) => !calls[0]?.background)
    const reply = next()
    if (isWanted) void import('./progress.js').then(({ showProgress }) => showProgress(runtime, reply))
    return reply
  })
}
