import { randomFillSync } from 'node:crypto'

/** Hands out random bytes from a larger batch, since each call into the generator costs microseconds. */
export class RandomPool {
  #batch = Buffer.alloc(0)

  /** The bytes are the caller's alone: a used batch is replaced, never refilled. `length` is at most 4,096. */
  take(length: number): Buffer {
    if (this.#batch.length < length) this.#batch = randomFillSync(Buffer.allocUnsafeSlow(4096))
    const taken = this.#batch.subarray(0, length)
    this.#batch = this.#batch.subarray(length)
    return taken
  }
}
