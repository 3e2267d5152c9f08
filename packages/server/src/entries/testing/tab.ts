import type { BatchReply, Failure, Reply, UpdateRequest } from '../../../../protocol/src/wire.js'
import type { FlashMessage } from '../../../../protocol/src/wire/flash.js'
import { LIVE_ENDPOINT } from '../../../../protocol/src/wire/live.js'
import type { StreamPiece } from '../../../../protocol/src/wire/streaming.js'
import { LiVueError } from '../../errors.js'
import { flashOf } from '../../features/flash/messages.js'
import { redirectOf } from '../../features/redirect.js'
import type { App, AppEvents } from '../../kernel/app.js'
import type { Exchange } from '../../kernel/exchange.js'
import type { Rendered } from '../../kernel/render.js'
import { attachedAddress } from '../../support/client.js'
import type { View } from '../../view/html.js'
import { CookieJar } from './cookie-jar.js'
import { LiveViewer } from './live-viewer.js'
import { heldChildren, takeIn, withDescendants } from './shown.js'

export interface Visitor {
  /** The address of the page, such as `/search?q=tea`. */
  url?: string
  /** Sent with every request. */
  headers?: Record<string, string>
  /** The client's IP address, by which `@RateLimit` counts when there is no identity. The default is `127.0.0.1`. */
  address?: string
}

export interface DispatchedEvent {
  name: string
  data: unknown
}

export interface SentBroadcast {
  topic: string
  data: unknown
}

export type Change = Omit<UpdateRequest, 'snapshot'>

/** A request's response, with the renders and errors that the server had while answering it. */
interface Outcome {
  response: Response
  text: string
  rendered: Rendered[]
  failures: AppEvents['error'][]
}

const JSON_BODY = { 'content-type': 'application/json' }

/**
 * A failed child only shows in the markup, where a test would miss it, so its error is thrown. Error
 * boundaries are exempt.
 */
function throwFaults({ rendered, failures }: Outcome): void {
  const caught = rendered.flatMap(withDescendants).filter(({ run }) => run.effects.errorBoundary)
  const fault = failures.find(
    ({ status, component }) => status >= 500 && !caught.some(({ run }) => run.name === component),
  )
  if (fault) throw fault.error
}

/** The error behind a refusal, as the server's own code threw it. */
function causeOf({ failures, response }: Outcome): unknown {
  const message = `The server answered with status ${response.status}, and with no component.`
  return failures.at(-1)?.error ?? new LiVueError('request.refused', message, response.status)
}

/** Stands in for a browser tab: its address, its cookies, and what the server last told it to do. */
export class Tab {
  events: DispatchedEvent[] = []
  redirect?: string
  streamed: Record<string, string> = {}
  flash: Omit<FlashMessage, 'id'>[] = []
  broadcasts: SentBroadcast[] = []
  readonly cookies: CookieJar
  readonly live: LiveViewer
  readonly #url: URL
  readonly #address: string
  readonly #headers: Headers
  #queue: Promise<unknown> = Promise.resolve()

  constructor(
    readonly app: App,
    { url = '/', headers, address = '127.0.0.1' }: Visitor,
  ) {
    this.live = new LiveViewer(app, (tokens) =>
      app.api.fetch(this.#requestTo(LIVE_ENDPOINT, JSON.stringify({ tokens }), JSON_BODY)),
    )
    this.#address = address
    this.#url = new URL(url, 'http://localhost')
    this.#headers = new Headers(headers)
    this.cookies = new CookieJar(app, this.#headers.get('cookie') ?? '')
  }

  /** Loads a page whose first component is the subject. Gives nothing if it was refused and redirected. */
  async open(view: View, name: string): Promise<Rendered | undefined> {
    const request = new Request(this.#url, { headers: this.#headersWith({}) })
    const outcome = await this.#watch(request, () => this.app.api.render(request, view))
    this.redirect ??= outcome.response.headers.get('location') ?? undefined
    const subject = outcome.rendered.find(({ run }) => !run.parent && run.name === name)
    if (!subject && this.redirect === undefined) throw causeOf(outcome)
    throwFaults(outcome)
    return subject
  }

  /** Requests leave one at a time, each with the snapshot that the one before it left. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work)
    this.#queue = result.catch(() => {})
    return result
  }

  async update(shown: Rendered, change: Change, isStream = false): Promise<Reply> {
    const update = { ...change, snapshot: shown.snapshot, held: { children: heldChildren(shown) } }
    const body = JSON.stringify(isStream ? update : { updates: [update] })
    const outcome = await this.#post(isStream ? 'stream' : 'update', body, JSON_BODY)
    const lines = outcome.text.split('\n').filter(Boolean)
    const last = JSON.parse(lines.pop() ?? '{}') as Partial<BatchReply> & (Reply | Failure)
    for (const line of lines) {
      const { to, content, replace } = (JSON.parse(line) as { stream: StreamPiece }).stream
      this.streamed[to] = (replace ? '' : (this.streamed[to] ?? '')) + content
    }
    const reply = last.responses?.[0] ?? last
    if (!('snapshot' in reply)) {
      this.flash = []
      this.redirect = undefined
      throw causeOf(outcome)
    }
    const rendered = outcome.rendered.findLast(({ run }) => run.id === shown.run.id)
    if (rendered) takeIn(shown, rendered)
    throwFaults(outcome)
    if (reply.callsMade) throw causeOf(outcome)
    return reply
  }

  /** Gives the upload endpoint's answer, which may be a list of refusals. */
  async upload(form: FormData): Promise<unknown> {
    const outcome = await this.#post('upload', form, {})
    if (outcome.failures.length > 0) throw causeOf(outcome)
    return JSON.parse(outcome.text)
  }

  #requestTo(path: string, body: BodyInit, headers: Record<string, string>): Request {
    return new Request(new URL(`${this.app.endpoint}/${path}`, this.#url), {
      method: 'POST',
      headers: this.#headersWith({ ...headers, referer: this.#url.href }),
      body,
    })
  }

  #post(path: string, body: BodyInit, headers: Record<string, string>): Promise<Outcome> {
    const request = this.#requestTo(path, body, headers)
    return this.#watch(request, () => this.app.api.fetch(request))
  }

  async #watch(request: Request, send: () => Promise<Response>): Promise<Outcome> {
    const { hooks } = this.app
    attachedAddress.attachTo(request, this.#address)
    const rendered = new Set<Rendered>()
    const failures: Outcome['failures'] = []
    const note = (one: Rendered): unknown => one.run.exchange.request === request && rendered.add(one)
    let exchange: Exchange | undefined
    const broadcasts: SentBroadcast[] = (this.broadcasts = [])
    const stops = [
      hooks.on('broadcast:sent', ({ broadcast: { topic, message }, run }) => {
        const data = message.data === undefined ? undefined : this.app.types.decode(message.data)
        if (run?.exchange.request === request) broadcasts.push({ topic, data })
      }),
      hooks.on('run:created', (run) => run.exchange.request === request && (exchange ??= run.exchange)),
      hooks.on('run:rendered', note),
      // A lazy placeholder or an error fallback may emit no `run:rendered`, so the page's roots are recorded too.
      hooks.on('page:rendered', ({ roots }) => roots.forEach(note)),
      hooks.on('error', (failure) => failure.exchange.request === request && failures.push(failure)),
    ]
    try {
      const response = await send()
      const text = await response.text()
      this.cookies.keep(response.headers.getSetCookie())
      const effects = [...rendered].map(({ run }) => run.effects)
      this.events = effects.flatMap(({ events = [] }) => events.map(({ name, data }) => ({ name, data })))
      this.redirect = exchange && redirectOf(exchange)?.url
      this.flash = (exchange ? flashOf(exchange).shown : []).map(({ kind, message }) => ({ kind, message }))
      this.streamed = {}
      return { response, text, rendered: [...rendered], failures }
    } finally {
      for (const stop of stops) stop()
    }
  }

  #headersWith(extra: Record<string, string>): Headers {
    const headers = new Headers(this.#headers)
    for (const [name, value] of Object.entries(extra)) headers.set(name, value)
    if (this.cookies.header) headers.set('cookie', this.cookies.header)
    else headers.delete('cookie')
    return headers
  }
}
