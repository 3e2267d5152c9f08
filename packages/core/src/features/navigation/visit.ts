import { whenAborted } from '../../kernel/dom/browser.js'
import { LiVueError } from '../../kernel/errors.js'
import { componentAt, scan } from '../../kernel/page.js'
import type { Runtime } from '../../kernel/runtime.js'
import { withViewTransition } from '../../support/view-transition.js'
import { addressOf, optionsOf } from './address.js'
import { dropUnplaced, parsePage, swapBody } from './body.js'
import { PageCache, isPrivate, type Fetched } from './cache.js'
import { announce, holdField, placeFocus, prepareAnnouncer } from './focus.js'
import { Head } from './head.js'
import { currentEntry, shown } from './index.js'
import { Entries, anchorOf, readPositions, restorePositions } from './history-entries.js'
import { Policy } from './policy.js'
import { showProgress } from './progress.js'
import { hasType, readPage, requestPage, requestVisit, save } from './request.js'
import { Scripts } from './scripts.js'
import type { NavigateOptions, Trigger } from './types.js'

const HTML = /^text\/html/i
const WHOLE_PAGE = /<(!doctype|html|body)[\s>]/i

/** What lasts from one visit to the next. */
class Session {
  readonly cache: PageCache
  readonly policy: Policy
  readonly head: Head
  readonly scripts: Scripts
  readonly entries = new Entries()
  /** The page on show was sent as `no-store`. */
  showsPrivate = false
  /** The page that typing has led to. More typing takes over its history entry. */
  typedPage?: string

  constructor(readonly runtime: Runtime) {
    const { firstUrl = '' } = shown
    this.cache = new PageCache(runtime)
    this.policy = new Policy(firstUrl, () => runtime.templates.nonce)
    this.head = new Head(runtime, firstUrl)
    this.scripts = new Scripts(runtime, firstUrl)
    // The browser keeps a document for Back by the headers of its first page, and not of the one on show.
    addEventListener('pageshow', ({ persisted }) => {
      if (!persisted || !this.showsPrivate) return
      document.body.hidden = true
      location.reload()
    })
  }
}

let session: Session | undefined

function tell(name: string, url: URL, cancelable = false): boolean {
  const detail = { url: url.href }
  return document.dispatchEvent(new CustomEvent(`livue:${name}`, { detail, cancelable, bubbles: true }))
}

class Visit {
  readonly options: NavigateOptions
  readonly address: URL

  constructor(
    readonly session: Session,
    readonly trigger: Trigger,
    readonly signal: AbortSignal,
  ) {
    this.options = optionsOf(trigger)
    this.address = addressOf(trigger, this.options)
  }

  async run(): Promise<void> {
    const { session, trigger, address } = this
    const { cache, policy } = session
    if (policy.nonce) void policy.own()
    if (trigger.enctype) cache.clear()
    const isOrdinary = !trigger.enctype && !this.options.key && !trigger.element?.closest('[x-sync]')
    const copy = isOrdinary && (await cache.take(address, trigger.isRestore))
    if (copy) return this.#show(copy, true)

    const { generation } = cache
    const response = await this.#request()
    if (!response) return
    if (trigger.enctype) cache.clear()
    const isFresh = generation === cache.generation
    cache.noteAnswer(response)
    if (response.status === 204 || response.status === 205) return
    if (hasType(response, HTML)) {
      const page = await readPage(response.clone(), address)
      const isPart = this.options.key && response.ok && !WHOLE_PAGE.test(page.html)
      if (!isPart) return this.#show(page, isOrdinary && isFresh && response.ok)
    } else if (!this.#isPatch(response)) {
      if (!trigger.enctype) {
        void response.body?.cancel()
        return this.#load(address)
      }
      if (response.ok) return save(response)
      const { status } = response
      throw new LiVueError('request.refused', `${address.href} answered with status ${status}.`, { status })
    }
    return this.#patch(response)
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
      // Such as a redirect to a sign-in provider, which only the browser can follow.
      if (!trigger.enctype) return this.#load(address)
      const message = `The form got no answer from ${address.href}. Check the connection. If it redirects to another site, give it x-navigate-skip.`
      throw new LiVueError('network', message, { cause })
    }
  }

  #isPatch(response: Response): boolean {
    const isMeant = this.options.key || response.headers.has('X-Gale-Response')
    const type = isMeant ? /^text\/event-stream|json/i : /^text\/event-stream/i
    return response.ok && !this.trigger.isRestore && hasType(response, type)
  }

  /** Leaves the visit to the browser. */
  #load(url: URL): void {
    this.signal.throwIfAborted()
    // Given its own address with a `#`, the browser would only scroll.
    if (url.href === location.href) location.reload()
    else location[this.options.replace || this.trigger.isRestore ? 'replace' : 'assign'](url)
  }

  /** Writes the visit to the history. False if the browser refused, and has been left to load the page. */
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
      this.#load(url)
      return false
    }
    session.typedPage = trigger.isTyped ? shown.page : undefined
    return true
  }

  /** The route has sent parts of the page. */
  async #patch(response: Response): Promise<void> {
    const { applyResponse } = await import('../../compat/gale/magics/response.js')
    this.signal.throwIfAborted()
    const url = response.redirected ? new URL(response.url) : this.address
    if ((!this.trigger.enctype || response.redirected) && !this.#record(url)) return
    await applyResponse(this.session.runtime, response, this.#sender)
    if (!this.signal.aborted) tell('navigated', url)
  }

  async #show(fetched: Fetched, mayKeep: boolean): Promise<void> {
    const { session, trigger, options, signal } = this
    const { runtime, cache, scripts } = session
    const { generation } = cache
    // The answer to a POST has no address of its own, that Back or a reload could ask for.
    const isAddressable = !trigger.enctype || fetched.redirected
    const url = new URL(isAddressable ? fetched.url : location.href)
    if (isAddressable) url.hash = this.address.hash
    const page = parsePage(fetched.html)
    const base = new URL(page.querySelector('base[href]')?.getAttribute('href') ?? '', url).href

    const permit = await session.policy.permit(fetched.headers, page)
    const needsLoad =
      !permit.fits ||
      scripts.needsNewRuntime(page, base) ||
      page.querySelector('meta[http-equiv=refresh i],meta[name=livue-visit][content=reload]')
    if (needsLoad && isAddressable) return this.#load(url)
    signal.throwIfAborted()
    const switchHead = await session.head.prepare(page, base, permit, signal)

    let runScripts: (() => Promise<void>) | undefined
    let settle: (() => void) | undefined
    const swap = (): void => {
      if (signal.aborted) return
      tell('navigating', url)
      const { restoreScroll } = runtime.api.getNavigationConfig()
      const staysPut = options.preserveScroll ?? trigger.isTyped
      const isRestored = trigger.isRestore && !fetched.redirected
      // A `v-scroll` element that both pages have stays where it is.
      const positions = { ...readPositions(), ...(!staysPut && { '': [0, 0] as [number, number] }) }
      if (isRestored) Object.assign(positions, restoreScroll && session.entries.return())
      if (isRestored && !restoreScroll) session.entries.return()
      if (!isRestored && !this.#record(url)) return

      const carryField = trigger.isTyped ? holdField() : undefined
      runScripts = scripts.prepare(page, base, permit)
      switchHead()
      swapBody(page, permit)
      session.showsPrivate = isPrivate(fetched)
      carryField?.()
      const scroll = (): HTMLElement | undefined => {
        const anchor = isRestored || staysPut ? undefined : anchorOf(url)
        restorePositions(positions)
        anchor?.scrollIntoView({ behavior: 'instant' })
        return anchor
      }
      scroll()
      const arrivedAt = scrollY
      // Components may have changed the layout. But a user who has scrolled meanwhile is left there.
      settle = () => placeFocus(scrollY === arrivedAt ? scroll() : undefined)
    }
    if (trigger.isRestore) options.replace = true
    await (options.transition ? withViewTransition(undefined, swap) : swap())
    if (!runScripts) return

    if (mayKeep && generation === cache.generation) cache.keep({ ...fetched, redirected: false })
    const { body } = document
    await runScripts()
    dropUnplaced()
    if (body.isConnected) await scan(runtime)
    if (!body.isConnected) return
    settle?.()
    announce()
    tell('navigated', url)
  }
}

export async function visit(runtime: Runtime, trigger: Trigger, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted()
  const current = new Visit((session ??= new Session(runtime)), trigger, signal)
  const { address } = current
  if (!trigger.isRestore && !tell('navigate', address, true)) return
  if (!address.href.startsWith(`${location.origin}/`)) return location.assign(address)
  prepareAnnouncer()
  const work = current.run()
  showProgress(runtime, Promise.race([work, whenAborted(signal)]))
  return work
}

export async function prefetch(runtime: Runtime, url: URL): Promise<void> {
  if (url.origin !== location.origin || !runtime.api.getNavigationConfig().prefetch) return
  const { cache } = (session ??= new Session(runtime))
  await cache.prefetch(url, async () => {
    const response = await requestPage(url)
    cache.noteAnswer(response)
    if (response.ok && hasType(response, HTML)) return readPage(response, url)
    return void response.body?.cancel()
  })
}
