import { unescape } from 'node:querystring'
import { isPrototypeKey } from '../../../../protocol/src/values.js'
import { FLASH_EVENT } from '../../../../protocol/src/wire/flash.js'
import { Header, MESSAGE_KEY, type StreamEvents } from '../../../../protocol/src/wire/routes.js'
import { RequestBudget } from '../../kernel/budget.js'
import { extendDeadline } from '../../kernel/deadline.js'
import type { Exchange } from '../../kernel/exchange.js'
import { Markup, Page } from '../../kernel/page.js'
import type { View } from '../../view/html.js'
import { flashOf } from '../flash/messages.js'
import type { Section } from '../fragments/find.js'
import { formatEvent, type EventStream } from './event-stream.js'
import { splitPatch } from './split-patch.js'

type PatchLines = StreamEvents['gale-patch-elements']

/**
 * Keeps a reply's events in order, although views render asynchronously. For a page load it only records
 * the last view and address.
 */
export class Outbox {
  /** For a page load: the last view, and the last address that the browser was sent to. */
  view?: View
  location?: string
  /** The handler has asked for its signal, so it may stop early when the browser leaves. */
  isWatched = false
  #queue = Promise.resolve()
  #queued = 0

  constructor(
    readonly exchange: Exchange,
    readonly stream: EventStream,
    readonly isPageLoad: boolean,
  ) {}

  get signal(): AbortSignal {
    this.isWatched = true
    return this.stream.leaving.signal
  }

  /** Where this page keeps its messages. */
  get messageKey(): string {
    const key = this.exchange.request.headers.get(Header.messageKey)
    return key && !isPrototypeKey(unescape(key)) ? unescape(key) : MESSAGE_KEY
  }

  /** Settles when everything so far is written. After a failure, nothing more is. */
  get written(): Promise<void> {
    return this.#queue
  }

  async ready(): Promise<void> {
    await this.#queue
    await this.stream.ready()
  }

  send<Name extends keyof StreamEvents>(name: Name, lines: StreamEvents[Name]): void {
    if (this.isPageLoad) return
    extendDeadline(this.exchange)
    const text = formatEvent(name, lines)
    if (this.#queued === 0) this.stream.write(text)
    else this.#inTurn(async () => text)
  }

  /** Sends the flash messages so far: to the next page once there is a redirect, and otherwise to this one. */
  sendFlash(): void {
    const delivery = flashOf(this.exchange).deliver(this.location !== undefined)
    if (delivery) this.send('gale-dispatch', { event: FLASH_EVENT, data: JSON.stringify(delivery) })
  }

  /** Notes where the browser is sent. Call before the event that sends it, as the page may then be gone. */
  leaveFor(location: string): string {
    this.location = location
    this.sendFlash()
    return location
  }

  patch(view: View, sections: Section[], lines: PatchLines): void {
    extendDeadline(this.exchange)
    if (this.isPageLoad) this.view = view
    else this.#inTurn(() => this.#render(sections, lines))
  }

  #inTurn(make: () => Promise<string>): void {
    this.#queued++
    this.#queue = this.#queue.then(async () => {
      this.stream.write(await make())
      this.#queued--
    })
    // Prevents an unhandled rejection. The error surfaces where the reply is awaited, or when the handler ends.
    this.#queue.catch(() => {})
  }

  async #render(sections: Section[], lines: PatchLines): Promise<string> {
    // A feed renders for as long as it is open, so each event has the limits of one request.
    this.exchange.budget = new RequestBudget(this.exchange.app.limits)
    const page = new Page(this.exchange)
    const markup = new Markup()
    for (const { parts, values } of sections) await page.renderParts(parts, values, markup)
    const printed = page.print(markup).trim()
    const patch = (lines.selector ? [printed] : splitPatch(printed))
      .map((elements) => formatEvent('gale-patch-elements', { ...lines, elements }))
      .join('')
    if (page.roots.length === 0) return patch
    // Templates are code, and get their own event. As scripts in the markup they would need all patched markup to
    // be trusted.
    const { data, templates } = page.bootData()
    return (
      formatEvent('livue-components', { data: JSON.stringify(data), templates: JSON.stringify(templates) }) +
      patch
    )
  }
}
