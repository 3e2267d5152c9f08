import type { Grant } from '../../../../protocol/src/wire/live.js'
import type { Exchange } from '../../kernel/exchange.js'
import type { PresenceMember } from './attributes.js'

/** What a component wants of one topic. */
export interface Interest {
  topicId: string
  /** A `@Live` method wants each broadcast's data. */
  takesMessages?: boolean
  /** It is the topic of a `@Presence` field. */
  isPresence?: boolean
  /** How to list the viewer while the stream is open. */
  member?: PresenceMember
}

/** The content of a grant. */
export interface Subscription extends Interest {
  key: string
  until: number
}

const KEY_LENGTH = 20
/** A grant is handed out again while this share of its lifetime is left, which spares a busy topic the encryption. */
const FRESH_SHARE = 0.9

const purposeOf = ({ identity = '' }: Exchange): string => `live-grant\n${identity}`

/**
 * Equal interests of one user get the same key, so that all of a browser's tabs share one subscription.
 * `held` are the grants in the component's verified snapshot.
 */
export function issueGrant(exchange: Exchange, interest: Interest, held: Grant[] = []): Grant {
  const { keys, limits } = exchange.app
  const purpose = purposeOf(exchange)
  const key = keys.sign('live-key', JSON.stringify([purpose, interest])).slice(0, KEY_LENGTH)
  const fresh = held.find(
    (grant) => grant.key === key && grant.until > Date.now() + FRESH_SHARE * limits.grantSeconds * 1000,
  )
  if (fresh) return fresh
  // JSON has no infinity.
  const until = Math.min(Date.now() + limits.grantSeconds * 1000, Number.MAX_SAFE_INTEGER)
  const subscription: Subscription = { ...interest, key, until }
  return { key, until, token: keys.encrypt(purpose, JSON.stringify(subscription)) }
}

/** Undefined for a grant that is forged, expired or another user's. */
export function openGrant(exchange: Exchange, token: string): Subscription | undefined {
  const text = exchange.app.keys.decrypt(purposeOf(exchange), token)
  const subscription = text === undefined ? undefined : (JSON.parse(text) as Subscription)
  return subscription && subscription.until > Date.now() ? subscription : undefined
}
