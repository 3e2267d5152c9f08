import type { Run } from '../../kernel/run.js'
import { hasTopics } from './attributes.js'
import { sendBroadcast, type Broadcast } from './broadcasts.js'
import { liveRunOf } from './live-run.js'

/** Holds a component's broadcasts until the action or hook that made them has succeeded. */
export class PendingBroadcasts {
  readonly #waiting: Broadcast[] = []
  /** The request has nothing left that could fail the broadcast, as when a timer makes it. */
  sendsAtOnce = false

  constructor(readonly run: Run) {}

  get isEmpty(): boolean {
    return this.#waiting.length === 0
  }

  add(broadcast: Broadcast): void {
    this.#waiting.push(broadcast)
    if (this.sendsAtOnce) void this.send()
  }

  discard(): void {
    this.#waiting.length = 0
  }

  /** Never rejects: the action has taken effect, so its user must not be told that it failed. */
  async send(): Promise<void> {
    const { run } = this
    for (const broadcast of this.#waiting.splice(0)) {
      const replaced = await sendBroadcast(run.app, broadcast, run).catch(
        (error: unknown) => void run.exchange.report(error, run.name),
      )
      if (hasTopics(run.definition)) liveRunOf(run).noteOwn(broadcast, replaced)
    }
  }
}

const createPending = (run: Run): PendingBroadcasts => new PendingBroadcasts(run)

export const pendingBroadcastsOf = (run: Run): PendingBroadcasts => run.local(createPending)
