import type { Exchange } from '../../kernel/exchange.js'
import { limitError } from '../../kernel/limits.js'
import { clientOf } from '../../support/client.js'
import { storeKey } from '../../support/store-key.js'
import { spend } from '../store/allowance.js'
import { storeOf } from '../store/index.js'

type Quota = 'uploadQuota' | 'downloadQuota'

const HOUR_SECONDS = 3600
/** Every file counts as at least this much, or a thousandth of a small quota. That bounds the number of files. */
const MIN_FILE_BYTES = 64 * 1024
/** A large file is counted in steps of this size, so that files in parallel cannot go far past the quota. */
const STEP_BYTES = 4 * 1024 * 1024

async function charge(exchange: Exchange, quota: Quota, bytes: number): Promise<void> {
  const max = exchange.app.limits[quota]
  if (max === Infinity || bytes <= 0) return
  // Clients that cannot be told apart share one quota.
  const allowance = { key: storeKey('quota', quota, clientOf(exchange)), max, seconds: HOUR_SECONDS }
  // Files need no store otherwise, so they keep working while it is down.
  const retryAfter = await spend(storeOf(exchange.app), allowance, bytes).catch(
    (error: unknown) => void exchange.report(error),
  )
  if (retryAfter === undefined) return
  // A download's action has already run, so its failure must not invite a retry.
  throw quota === 'uploadQuota'
    ? limitError(quota, max, { retryAfter })
    : limitError(quota, max, { cause: 'The action ran, but its download was dropped.' })
}

/** Passes a file's content through, and fails once the client has gone over its quota. */
export async function* withinQuota(
  exchange: Exchange,
  quota: Quota,
  content: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const minimum = Math.min(MIN_FILE_BYTES, Math.ceil(exchange.app.limits[quota] / 1000))
  await charge(exchange, quota, minimum)
  let unpaid = -minimum
  for await (const chunk of content) {
    if ((unpaid += chunk.length) >= STEP_BYTES) {
      await charge(exchange, quota, unpaid)
      unpaid = 0
    }
    yield chunk
  }
  await charge(exchange, quota, unpaid)
}
