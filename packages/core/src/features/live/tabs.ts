import type { Grant } from '../../../../protocol/src/wire/live.js'
import type { Runtime } from '../../kernel/types.js'
import { Leader, type News } from './leader.js'

/** A tab that gets no answer from a leader in this time, and up to as long again, takes the lead. */
const ANSWER_MS = 1000
/** The same when no leader is known, as in a browser's only tab. */
const VACANCY_MS = 40
/** How often tabs check on each other, since one that crashes or is frozen says nothing. */
const CHECK_MS = 5000
const MAX_MISSED_ROLL_CALLS = 2

type Note =
  | { type: 'want'; grants: Grant[] }
  /** `term` rises when a tab takes over from a leader that it knew. */
  | { type: 'news'; term: number; news: News; isRollCall?: boolean }
  | { type: 'bye' }

/**
 * Shares one stream between a browser's tabs, as HTTP/1.1 allows a site only six connections. One tab leads: it
 * holds the stream and passes on its events. The election uses only a `BroadcastChannel`, because Web Locks
 * need HTTPS, and a frozen tab would keep its lock.
 */
export class Tabs {
  /** Lower in an older tab. */
  readonly #id = Date.now() + Math.random()
  #channel?: BroadcastChannel
  #grants: Grant[] = []
  /** Set while this tab leads. */
  #leader?: Leader
  readonly #followers = new Map<number, { grants: Grant[]; missedRollCalls: number }>()
  #leaderId?: number
  #term = 0
  #takeover?: ReturnType<typeof setTimeout>
  #checks?: ReturnType<typeof setInterval>

  constructor(
    readonly runtime: Runtime,
    readonly onNews: (news: News) => void,
  ) {
    this.#enter()
    addEventListener('pagehide', () => this.#leave())
    addEventListener('pageshow', () => this.#enter())
    document.addEventListener('freeze', () => this.#leave())
    document.addEventListener('resume', () => this.#enter())
    document.addEventListener('visibilitychange', () => document.hidden || this.#ask())
    addEventListener('offline', () => this.#leader?.interrupt())
    addEventListener('online', () => this.#leader?.retrySoon())
  }

  /** Replaces this tab's grants. */
  want(grants: Grant[]): void {
    this.#grants = grants
    this.#ask()
  }

  #enter(): void {
    if (this.#channel) return
    this.#channel = new BroadcastChannel(`livue:live:1:${this.runtime.config.endpoint}`)
    this.#channel.addEventListener('message', ({ data }: MessageEvent<[number, Note]>) => this.#hear(...data))
    this.#checks = setInterval(() => (this.#leader ? this.#callRoll() : this.#ask()), CHECK_MS)
    this.#ask()
  }

  /** Holds nothing open, so that the page can enter the back/forward cache. */
  #leave(): void {
    this.#post({ type: 'bye' })
    this.#channel?.close()
    this.#channel = undefined
    clearInterval(this.#checks)
    this.#follow(undefined)
    this.onNews({ versions: {} })
  }

  #post(note: Note): void {
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no target origin
    this.#channel?.postMessage([this.#id, note])
  }

  /** Tells the leader what this tab wants. The leader always answers, so silence means that there is none. */
  #ask(): void {
    if (this.#leader) return this.#gather()
    this.#post({ type: 'want', grants: this.#grants })
    if (!this.#channel || this.#grants.length === 0) return
    const wait = this.#leaderId === undefined ? VACANCY_MS : ANSWER_MS
    this.#takeover ??= setTimeout(() => this.#lead(), wait * (1 + Math.random()))
  }

  #follow(leaderId: number | undefined): void {
    clearTimeout(this.#takeover)
    this.#leader?.stop()
    this.#takeover = this.#leader = undefined
    this.#followers.clear()
    this.#leaderId = leaderId
  }

  #lead(): void {
    // A new tab may only have been too busy to hear the answer, and must not displace a leader that works.
    if (this.#leaderId !== undefined) this.#term++
    this.#follow(this.#id)
    this.#leader = new Leader(this.runtime, (news) => {
      this.#post({ type: 'news', term: this.#term, news })
      this.onNews(news)
    })
    this.onNews({ versions: {} })
    this.#callRoll()
  }

  #answer(isRollCall?: boolean): void {
    const versions = this.#leader?.versions ?? {}
    this.#post({ type: 'news', term: this.#term, news: { versions }, isRollCall })
  }

  /** Followers answer from a message handler, which a browser does not delay as it does a hidden tab's timers. */
  #callRoll(): void {
    for (const [id, follower] of this.#followers)
      if (++follower.missedRollCalls > MAX_MISSED_ROLL_CALLS) this.#followers.delete(id)
    this.#answer(true)
    this.#gather()
  }

  #gather(): void {
    this.#leader?.want([...this.#grants, ...[...this.#followers.values()].flatMap(({ grants }) => grants)])
  }

  #hear(from: number, note: Note): void {
    if (note.type === 'news') return this.#hearLeader(from, note)
    if (this.#leader) {
      if (note.type === 'bye') this.#followers.delete(from)
      else this.#followers.set(from, { grants: note.grants, missedRollCalls: 0 })
      this.#answer()
      this.#gather()
    } else if (note.type === 'bye' && from === this.#leaderId) {
      this.#follow(undefined)
      this.#ask()
    }
  }

  #hearLeader(from: number, { term, news, isRollCall }: Extract<Note, { type: 'news' }>): void {
    // Of two leaders the one with the later term stays, or else the older tab.
    if (this.#leaderId !== undefined && from !== this.#leaderId) {
      const isOutranked = term < this.#term || (term === this.#term && from > this.#leaderId)
      if (isOutranked && this.#leader) this.#answer(true)
      if (isOutranked) return
    }
    const isNew = from !== this.#leaderId
    this.#term = term
    this.#follow(from)
    if (isNew || isRollCall) this.#post({ type: 'want', grants: this.#grants })
    this.onNews(news)
  }
}
