import type { Exchange } from '../../kernel/exchange.js'
import { limitError } from '../../kernel/limits.js'
import { storeKey } from '../../support/store-key.js'
import { storeOf } from '../store/index.js'
import { lifetimeOf, sessionIdOf } from './cookie.js'

/** A session's list of its values: by a short form of each one's store key, its size and when it expires. */
type Sizes = Record<string, [bytes: number, expiresAt: number]>

const FORMAT_VERSION = 1
/** What an entry counts for beside its text, which bounds the number of small values too. */
const ENTRY_OVERHEAD = 256

function readSizes(text = '{}'): Sizes {
  const { v: version, sizes } = JSON.parse(text) as { v?: number; sizes: Sizes }
  const entries = Object.entries(version === FORMAT_VERSION ? sizes : {})
  return Object.fromEntries(entries.filter(([, [, expiresAt]]) => expiresAt > Date.now()))
}

export function checkValueSize({ app: { limits } }: Exchange, field: string, entry: string): void {
  if (Buffer.byteLength(entry) <= limits.sessionValue) return
  throw limitError('sessionValue', limits.sessionValue, { cause: `"${field}" is too large for the session.` })
}

/**
 * Records the size of a value that is about to be saved, or throws if the session has no room for it. Requests
 * in parallel can each miss the other's value, so a session can go over its limit by what they save.
 */
export async function reserveRoom(
  exchange: Exchange,
  field: string,
  key: string,
  entry: string,
): Promise<void> {
  const { app } = exchange
  const { sessionSize } = app.limits
  if (sessionSize === Infinity) return
  const sizesKey = storeKey('session-sizes', sessionIdOf(exchange), exchange.identity)
  const sizes = readSizes(await storeOf(app).get(sizesKey))
  const [name, bytes, seconds] = [
    key.slice(-12),
    Buffer.byteLength(entry) + ENTRY_OVERHEAD,
    lifetimeOf(exchange),
  ]
  // A value may always shrink, even in a session that is over a limit which has since been lowered.
  const isGrowing = bytes > (sizes[name]?.[0] ?? 0)
  sizes[name] = [bytes, Date.now() + seconds * 1000]
  const total = Object.values(sizes).reduce((sum, [size]) => sum + size, 0)
  if (isGrowing && total > sessionSize)
    throw limitError('sessionSize', sessionSize, { cause: `The session has no room for "${field}".` })
  await storeOf(app).set(sizesKey, JSON.stringify({ v: FORMAT_VERSION, sizes }), seconds)
}
