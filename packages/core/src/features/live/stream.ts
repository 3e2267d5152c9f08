import {
  LIVE_ENDPOINT,
  LIVE_KEEP_ALIVE_MS,
  type Grant,
  type LiveEvent,
  type LiveRequest,
} from '../../../../protocol/src/wire/live.js'
import { csrfHeaders } from '../../kernel/csrf.js'
import type { LiVueError } from '../../kernel/errors.js'
import { refusalIn } from '../../kernel/transport.js'
import type { Runtime } from '../../kernel/types.js'
import { linesOf } from '../streaming/lines.js'

/** Two keep-alives in a row are missing. A connection can die without an error, as when a laptop sleeps. */
const SILENCE_MS = 3 * LIVE_KEEP_ALIVE_MS
const DATA = 'data: '

interface Listener {
  onEvent(event: LiveEvent): void
  /** Not called after `close()`. `refusal` is the server's answer, if it gave one in place of a stream. */
  onEnd(refusal?: LiVueError): void
}

/** One request to the live endpoint. */
export class Stream {
  readonly #aborter = new AbortController()
  #watchdog?: ReturnType<typeof setTimeout>

  constructor(
    readonly runtime: Runtime,
    /** By key. */
    readonly grants: Map<string, Grant>,
    readonly listener: Listener,
  ) {
    this.#read().then(
      (refusal) => this.#end(refusal),
      () => this.#end(),
    )
  }

  close(): void {
    clearTimeout(this.#watchdog)
    this.#aborter.abort()
  }

  #end(refusal?: LiVueError): void {
    if (this.#aborter.signal.aborted) return
    this.close()
    this.listener.onEnd(refusal)
  }

  #expectMore(): void {
    clearTimeout(this.#watchdog)
    this.#watchdog = setTimeout(() => this.#end(), SILENCE_MS)
  }

  async #read(): Promise<LiVueError | undefined> {
    const { signal } = this.#aborter
    const request: LiveRequest = { tokens: [...this.grants.values()].map(({ token }) => token) }
    this.#expectMore()
    const response = await fetch(`${this.runtime.config.endpoint}/${LIVE_ENDPOINT}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', Accept: 'text/event-stream', ...csrfHeaders() },
      body: JSON.stringify(request),
      signal,
    })
    if (!response.ok || !response.body) return refusalIn(response)
    for await (const line of linesOf(response.body)) {
      if (signal.aborted) break
      this.#expectMore()
      if (line.startsWith(DATA)) this.listener.onEvent(JSON.parse(line.slice(DATA.length)) as LiveEvent)
    }
    return undefined
  }
}
