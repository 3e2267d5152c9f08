import { limitError, type Limits } from './limits.js'

/**
 * What one request has made the server do so far. A small request can name a large state many times, or
 * multiply it by children and calls, so the limits on its body alone do not bound its cost.
 */
export class RequestBudget {
  #opened = 0
  #children = 0
  /** Characters in the replies that are complete. */
  #replied = 0
  /** Characters in the snapshots and results of the reply that is being made. */
  #pending = 0

  constructor(readonly limits: Limits) {}

  /** Counts a snapshot as input, whether it was sent or an earlier update of the batch produced it. */
  open(snapshot: string): void {
    const { bodySize } = this.limits
    if ((this.#opened += snapshot.length) <= bodySize) return
    throw limitError('bodySize', bodySize, { cause: 'The updates before this one made the state too large.' })
  }

  addChildren(count: number): void {
    if ((this.#children += count) > this.limits.children) throw limitError('children', this.limits.children)
  }

  addOutput(length: number): void {
    this.#pending += length
  }

  /** A complete reply's real length replaces what was counted of its parts. */
  addReply(text: string): void {
    this.#replied += text.length
    this.#pending = 0
  }

  /** Call before starting more work. Work that is done is never refused, as its result would be lost. */
  checkOutput(uncounted = 0): void {
    const { replySize } = this.limits
    if (this.#replied + this.#pending + uncounted > replySize) throw limitError('replySize', replySize)
  }
}
