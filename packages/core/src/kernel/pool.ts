import { MAX_CALLS, MAX_UPDATES } from '../../../protocol/src/wire.js'
import type { Batch, Call, Component, QueuedCall, Runtime } from './types.js'
import { afterEvent } from './after-event.js'
import { createBatch, createUpdate, exchange, linkedChildren } from './exchange.js'

/** Gathers the calls of one tick into shared requests, and lets each component have one request under way. */
export class Pool {
  readonly #queues = new Map<Component, QueuedCall[]>()
  #scheduled = false

  constructor(readonly runtime: Runtime) {}

  add(call: Call): Promise<unknown> {
    const { component } = call
    if (component.destroyed) return Promise.resolve()
    return new Promise((resolve, reject) => {
      const queued: QueuedCall = { ...call, resolve, reject }
      component.pending.add(queued)
      if (call.detached) {
        const batch = createBatch(this.runtime)
        this.#join(batch, component, [queued])
        this.#send(batch, [])
        return
      }
      this.#queues.set(component, [...(this.#queues.get(component) ?? []), queued])
      this.#schedule()
    })
  }

  /** Forgets a component's queued calls. Their promises resolve with nothing. */
  drop(component: Component): void {
    for (const call of this.#queues.get(component) ?? []) {
      component.pending.delete(call)
      call.resolve(undefined)
    }
    this.#queues.delete(component)
  }

  #schedule(): void {
    if (this.#scheduled || this.#queues.size === 0) return
    this.#scheduled = true
    afterEvent(() => {
      this.#scheduled = false
      this.flush()
    })
  }

  flush(options?: Pick<Batch, 'keepalive'>): void {
    const locks = new Map<Batch, Component[]>()
    const { maxUpdates = MAX_UPDATES, maxCalls = MAX_CALLS } = this.runtime.config
    let shared = createBatch(this.runtime)
    for (const [component, queue] of this.#queues) {
      if (shared.updates.length === maxUpdates) shared = createBatch(this.runtime)
      const batch = component.isolated || queue[0]?.alone ? createBatch(this.runtime) : shared
      const needed = [component, ...linkedChildren(component)]
      if (needed.some(({ inFlight }) => inFlight && inFlight !== batch)) continue

      const calls = takeCalls(queue, maxCalls)
      if (queue.length === 0) this.#queues.delete(component)
      else this.#schedule()
      if (!this.#join(batch, component, calls)) continue
      for (const locked of needed) locked.inFlight = batch
      locks.set(batch, [...(locks.get(batch) ?? []), ...needed])
    }
    for (const [batch, locked] of locks) this.#send(Object.assign(batch, options), locked)
  }

  #join(batch: Batch, component: Component, calls: QueuedCall[]): boolean {
    const update = createUpdate(component, calls)
    if (update) batch.updates.push(update)
    return update !== undefined
  }

  #send(batch: Batch, locked: Component[]): void {
    if (batch.updates.length === 0) return
    void exchange(this.runtime, batch).finally(() => {
      for (const component of locked) component.inFlight = undefined
      this.#schedule()
    })
  }
}

/** Removes from the queue the calls that can travel together. */
function takeCalls(queue: QueuedCall[], limit: number): QueuedCall[] {
  const firstAlone = queue.findIndex(({ alone }) => alone)
  return queue.splice(0, firstAlone === -1 ? limit : Math.min(firstAlone || 1, limit))
}
