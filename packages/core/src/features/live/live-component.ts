import { MAX_CALLS } from '../../../../protocol/src/wire.js'
import type { GrantedTopic, LiveMessage } from '../../../../protocol/src/wire/live.js'
import type { LiVueError } from '../../kernel/errors.js'
import type { Component, Update } from '../../kernel/types.js'
import { backoffDelay } from '../../support/retry.js'
import { BACKOFF, type News } from './leader.js'

/** Beyond this, the oldest messages are dropped. The view still catches up. */
const MAX_WAITING_MESSAGES = 1000

/** What one component has yet to catch up with. */
export class LiveComponent {
  /** The last version heard of each of its keys. */
  #versions: Record<string, string | undefined> = {}
  /** The keys whose version has changed since its last refresh was sent. */
  readonly #changed = new Set<string>()
  /** By id, as two streams deliver the same message while one replaces the other. */
  readonly #messages = new Map<string, LiveMessage>()
  /** Grants that expire before this time must be replaced. */
  #renewBefore = 0
  /** The last refresh did not bring the whole view. */
  #isBehind = false
  #failures = 0
  /** The time before which it is not refreshed, by `performance.now()`. */
  notBefore = 0
  isRefreshing = false
  /** The revision that the server refused. The component hears nothing until a request of the user's succeeds. */
  #refusedRevision?: number

  constructor(readonly component: Component) {}

  /** None while it is not on show. */
  get topics(): GrantedTopic[] {
    const { instance, memo, revision } = this.component
    return instance && revision !== this.#refusedRevision ? (memo.value.live?.topics ?? []) : []
  }

  get isConnected(): boolean {
    const { topics } = this
    return topics.length > 0 && topics.every(({ key }) => this.#versions[key] !== undefined)
  }

  get #maxMessages(): number {
    return this.component.runtime.config.maxCalls ?? MAX_CALLS
  }

  hear({ versions, messages, refused, renewBefore = 0 }: News): void {
    const before = this.#versions
    this.#versions = {}
    this.#renewBefore = Math.max(this.#renewBefore, renewBefore)
    for (const { key, until } of this.topics) {
      const version = (this.#versions[key] = versions[key])
      if (version !== undefined && version !== before[key]) this.#changed.add(key)
      if (refused?.includes(key)) this.#renewAfterRefusal(until)
      for (const message of messages?.[key] ?? []) this.#messages.set(message.id, message)
    }
    for (const id of this.#messages.keys()) {
      if (this.#messages.size <= MAX_WAITING_MESSAGES) break
      this.#messages.delete(id)
    }
  }

  /** With a pause, as processes whose clocks or secrets differ would refuse each new grant too. */
  #renewAfterRefusal(until: number): void {
    this.#renewBefore = Math.max(this.#renewBefore, until + 1)
    this.notBefore = Math.max(this.notBefore, performance.now() + backoffDelay(BACKOFF, 1))
  }

  /** A hidden tab waits until it is shown, unless that would cost it a grant or messages. */
  get isDue(): boolean {
    const { topics, component } = this
    // The reply that is under way may already show the change, as the sender's own does.
    if (this.isRefreshing || component.inFlight || topics.length === 0) return false
    for (const id of component.memo.value.live?.heard ?? []) this.#messages.delete(id)
    for (const { key, version } of topics) if (version === this.#versions[key]) this.#changed.delete(key)
    if (topics.some(({ until }) => until < this.#renewBefore)) return true
    if (document.hidden) return this.#messages.size >= this.#maxMessages
    return this.#isBehind || this.#messages.size > 0 || topics.some(({ key }) => this.#changed.has(key))
  }

  /** The refresh covers all that was heard before it left. */
  onSending({ request, component }: Update): void {
    const taken = [...this.#messages.values()].slice(0, this.#maxMessages)
    for (const { id } of taken) this.#messages.delete(id)
    const heard = component.memo.value.live?.heard ?? []
    request.live = taken.filter(({ id }) => !heard.includes(id)).map(({ sealed }) => sealed)
    this.#changed.clear()
    this.#renewBefore = 0
  }

  onSettled({ reply, error, revision }: Update): void {
    this.#isBehind = !reply || reply.partial === true
    if (reply) return void (this.#failures = 0)
    const { status = 0 } = error as LiVueError
    if (status >= 400 && status < 500 && status !== 408 && status !== 429) this.#refusedRevision = revision
    else this.notBefore = performance.now() + backoffDelay(BACKOFF, ++this.#failures)
  }
}
