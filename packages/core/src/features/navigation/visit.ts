import { Header } from '../../../../protocol/src/wire/routes.js'
import { announcerOf } from '../../support/announcer.js'
import { VisitHeader } from '../../../../protocol/src/wire/navigation.js'
import { whenAborted } from '../../kernel/dom/browser.js'
import { LiVueError } from '../../kernel/errors.js'
import { componentAt, scan } from '../../kernel/page.js'
import type { Runtime } from '../../kernel/types.js'
import { loadPage } from '../../support/load-page.js'
import { withViewTransition } from '../../support/view-transition.js'
import { addressOf, optionsOf } from './address.js'
import { earlyEvents } from '../../support/early-events.js'
import { dropUnplaced, parsePage, survivingRegions, swapBody } from './body.js'
import { isPrivate, type Fetched } from './cache.js'
import { renderAgain } from './cached-pages.js'
import { keepsAnotherUser, useUpFlash } from './handover.js'
import { holdField, placeFocus } from './focus.js'
import { anchorOf, readPositions, restorePositions } from './history-entries.js'
import { showProgress } from './progress.js'
import { hasType, readPage, requestPage, requestVisit, save } from './request.js'
import { sessionOf, type VisitSession } from './session.js'
import { currentEntry, navigationOf } from './state.js'
import type { NavigateOptions, Trigger } from './types.js'

const MAX_REDIRECTS = 20
const HTML = /^text\/html/i
const WHOLE_PAGE = /<(!doctype|html|body)[\s>]/i

/** Dispatches `livue:<name>` on the document. False if a listener cancelled it. */
function dispatch(name: string, url: URL, cancelable = false): boolean {
  const detail = { url: url.href }
  return document.dispatchEvent(new CustomEvent(`livue:${name}`, { detail, cancelable, bubbles: true }))
}

class Visit {
  readonly options: NavigateOptions
  readonly address: URL

  constructor(
    readonly session: VisitSession,
    readonly trigger: Trigger,
    readonly signal: AbortSignal,
  ) {
    this.options = optionsOf(trigger)
    this.address = addressOf(trigger, this.options)
  }

  /** Asks about unsaved forms. `page` is the one to be swapped in, once it is known. */
  async mayLeave(page?: Document | 'full load'): Promise<boolean> {
    const { session, trigger, signal } = this
    const { mayLeave } = navigationOf(session.runtime)
    const isAgreed =
      !mayLeave || (await mayLeave(trigger, page === 'full load' ? [] : survivingRegions(page)))
    signal.throwIfAborted()
    if (!isAgreed && trigger.isRestore) session.entries.undoTraversal()
    return isAgreed
  }

  async perform(): Promise<void> {
    const { session, trigger, address } = this
    const { cache, policy } = session
    // Starts the request for the document's own policy now, so that it runs beside the page's.
    if (policy.nonce) void policy.own()
    if (trigger.enctype) cache.clear()
    const isOrdinary = !trigger.enctype && !this.options.key && !trigger.element?.closest('[x-sync]')
    const copy = isOrdinary && (await cache.take(address, trigger.isRestore))
    if (copy) return this.#show(copy, { mayKeep: true, isOld: trigger.isRestore })

    const { generation } = cache
    const response = await this.#request()
    if (!response) return
    if (trigger.enctype) cache.clear()
    const isFresh = generation === cache.generation
    cache.noteAnswer(response)
    const redirect = response.headers.get(VisitHeader.location)
    if (redirect) return this.#follow(new URL(redirect, response.url))
    if (response.status === 204 || response.status === 205) return
    if (hasType(response, HTML)) {
      const page = await readPage(response.clone(), address)
      const isPart = this.options.key && response.ok && !WHOLE_PAGE.test(page.html)
      if (!isPart) return this.#show(page, { mayKeep: isOrdinary && isFresh && response.ok })
    } else if (!this.#isPatch(response)) {
      if (!trigger.enctype) {
        void response.body?.cancel()
        return this.load(address)
      }
      if (response.ok) return save(response)
      const { status } = response
      throw new LiVueError('request.refused', `${address.href} answered with status ${status}.`, { status })
    }
    return this.#patch(response)
  }

  /** Follows a redirect that the server has left to the runtime, for the sake of its `#`. */
  async #follow(url: URL): Promise<void> {
    const { session, trigger, options, signal } = this
    const { element, isRestore, redirects = 0 } = trigger
    session.cache.clear()
    if (!/^https?:$/.test(url.protocol) || redirects === MAX_REDIRECTS)
      throw new LiVueError(
        'request.redirected',
        `${this.address.href} redirects in a loop, or to no web page.`,
      )
    if (url.origin !== location.origin) return this.load(url)
    const { key, transition, replace = isRestore } = options
    const next = { url, element, options: { key, transition, replace }, redirects: redirects + 1 }
    return new Visit(session, next, signal).perform()
  }

  get #sender() {
    const element = this.trigger.element ?? document.body
    return { element, component: componentAt(this.session.runtime, element), signal: this.signal }
  }

  async #request(): Promise<Response | void> {
    const { trigger, address, signal } = this
    try {
      return await (trigger.isRestore
        ? requestPage(address, signal)
        : requestVisit(address, trigger, { ...this.#sender, key: this.options.key }))
    } catch (cause) {
      signal.throwIfAborted()
      // `fetch` also fails on a redirect to another origin, such as a sign-in provider. A full load can follow it.
      if (!trigger.enctype) return this.load(address)
      const message = `The form got no answer from ${address.href}. Check the connection. If it redirects to another site, give it x-navigate-skip.`
      throw new LiVueError('network', message, { cause })
    }
  }

  #isPatch(response: Response): boolean {
    const isMeant = this.options.key || response.headers.has(Header.response)
    const type = isMeant ? /^text\/event-stream|json/i : /^text\/event-stream/i
    return response.ok && !this.trigger.isRestore && hasType(response, type)
  }

  /** Falls back to a full load. */
  async load(url: URL): Promise<void> {
    if (await this.mayLeave('full load'))
      loadPage(url, this.options.replace || this.trigger.isRestore ? 'replace' : 'assign')
  }

  /** Writes the visit to the history. If the browser refuses, starts a full load and returns false. */
  #record(url: URL): boolean {
    const { session, trigger } = this
    const { updateHistory, defaultMode } = session.runtime.api.getNavigationConfig()
    const isRepeat =
      url.href === location.href ||
      (trigger.isTyped && session.typedPage && session.typedPage === currentEntry().page)
    try {
      if (updateHistory)
        session.entries.enter(
          url,
          isRepeat || (this.options.replace ?? defaultMode === 'replace') ? 'replace' : 'push',
        )
    } catch {
      loadPage(url)
      return false
    }
    session.typedPage = trigger.isTyped ? navigationOf(session.runtime).shown.value.page : undefined
    return true
  }

  /** Applies an answer that holds fragments or events, and no whole page. */
  async #patch(response: Response): Promise<void> {
    const { applyResponse } = await import('../../compat/gale/magics/response.js')
    this.signal.throwIfAborted()
    const url = response.redirected ? new URL(response.url) : this.address
    if ((!this.trigger.enctype || response.redirected) && !this.#record(url)) return
    await applyResponse(this.session.runtime, response, this.#sender)
    if (!this.signal.aborted) dispatch('navigated', url)
  }

  async #show(fetched: Fetched, { mayKeep, isOld }: { mayKeep: boolean; isOld?: boolean }): Promise<void> {
    const { session, trigger, options, signal } = this
    const { runtime, cache, scripts } = session
    const { generation } = cache
    // Back or a reload cannot fetch the answer to a POST again, so it is shown under the current address.
    const isAddressable = !trigger.enctype || fetched.redirected
    const url = new URL(isAddressable ? fetched.url : location.href)
    if (isAddressable) url.hash = this.address.hash
    const page = parsePage(fetched.html)
    const base = new URL(page.querySelector('base[href]')?.getAttribute('href') ?? '', url).href

    const permit = await session.policy.permit(fetched.headers, page)
    const needsLoad =
      !permit.fits ||
      scripts.needFullLoad(page, base) ||
      // Not after a POST: a second request would miss a message that the server shows only once.
      (!trigger.enctype && !scripts.includeRuntime(page, base)) ||
      keepsAnotherUser(runtime, fetched, page) ||
      fetched.headers.has('refresh') ||
      page.querySelector(
        'template[shadowrootmode],meta[http-equiv=refresh i],meta[name=livue-visit][content=reload]',
      )
    if (needsLoad && isAddressable) return this.load(url)
    if (!(await this.mayLeave(page))) return
    const switchHead = await session.head.prepare(page, base, permit, signal)

    let runScripts: (() => Promise<boolean>) | undefined
    let settle: (() => void) | undefined
    const swap = (): void => {
      if (signal.aborted) return
      dispatch('navigating', url)
      const { restoreScroll } = runtime.api.getNavigationConfig()
      const staysPut = options.preserveScroll ?? trigger.isTyped
      const isRestored = trigger.isRestore && !fetched.redirected
      // A `v-scroll` element that both pages have stays where it is.
      const positions = { ...readPositions(), ...(!staysPut && { '': [0, 0] as [number, number] }) }
      if (isRestored) Object.assign(positions, restoreScroll && session.entries.return())
      if (isRestored && !restoreScroll) session.entries.return()
      if (!isRestored && !this.#record(url)) return

      const carryField = trigger.isTyped ? holdField() : undefined
      runScripts = scripts.prepare(
        page,
        base,
        permit,
        isAddressable && runtime.api.getNavigationConfig().updateHistory,
      )
      switchHead()
      swapBody(runtime, page, permit)
      // The new page may have scripts to load before it starts.
      const early = earlyEvents()
      if (early) early.isStarted = false
      session.showsPrivate = isPrivate(fetched)
      if (useUpFlash(fetched)) cache.clear()
      carryField?.()
      const scroll = (): HTMLElement | undefined => {
        const target = anchorOf(url)
        if (target && !trigger.isTyped) session.entries.markTarget(target)
        const anchor = isRestored || staysPut ? undefined : target
        restorePositions(positions)
        anchor?.scrollIntoView({ behavior: 'instant' })
        return anchor
      }
      scroll()
      const arrivedAt = scrollY
      // Scrolls again, as starting the components may shift the layout, unless the user has scrolled since.
      settle = () => placeFocus(scrollY === arrivedAt ? scroll() : undefined)
    }
    if (trigger.isRestore) options.replace = true
    await (options.transition ? withViewTransition(undefined, swap) : swap())
    if (!runScripts) return

    if (mayKeep && generation === cache.generation) cache.keep({ ...fetched, redirected: false })
    const { body } = document
    const persisted = new Set(runtime.components)
    if (!(await runScripts())) return loadPage(location.href, 'replace')
    dropUnplaced()
    if (body.isConnected) await scan(runtime)
    if (!body.isConnected) return
    if (isOld) renderAgain([...runtime.components].filter((component) => !persisted.has(component)))
    settle?.()
    // Screen readers say the title by themselves only after a full load.
    announcerOf(session.runtime).announce(
      document.title || document.querySelector('h1')?.textContent || location.pathname,
    )
    dispatch('navigated', url)
  }
}

export async function visit(runtime: Runtime, trigger: Trigger, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted()
  const session = sessionOf(runtime)
  const current = new Visit(session, trigger, signal)
  const { address } = current
  if (!trigger.isRestore && !dispatch('navigate', address, true)) return
  if (!address.href.startsWith(`${location.origin}/`)) return current.load(address)
  // A keyed visit usually changes only a part of the page. It asks later if a whole page comes.
  if (!current.options.key && !(await current.mayLeave())) return
  announcerOf(session.runtime).prepare()
  const work = current.perform()
  showProgress(runtime, Promise.race([work, whenAborted(signal)]))
  return work
}

export async function prefetch(runtime: Runtime, url: URL): Promise<void> {
  if (url.origin !== location.origin || !runtime.api.getNavigationConfig().prefetch) return
  const { cache } = sessionOf(runtime)
  await cache.prefetch(url, async () => {
    const response = await requestPage(url)
    cache.noteAnswer(response)
    if (response.ok && hasType(response, HTML)) return readPage(response, url)
    return void response.body?.cancel()
  })
}
