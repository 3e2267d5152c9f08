import { randomBytes } from 'node:crypto'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { storeOf, type Store } from '../store/index.js'

const ABILITIES = ['publish', 'subscribe', 'swap', 'setField', 'deleteField', 'getFields'] as const
/** A version that expires costs each of the topic's viewers one refresh. */
const VERSION_TTL_SECONDS = 24 * 60 * 60

export type LiveStore = Store & Required<Pick<Store, (typeof ABILITIES)[number]>>

function checkAbilities(app: App): LiveStore {
  const store = storeOf(app)
  const missing = ABILITIES.filter((name) => typeof store[name] !== 'function')
  if (missing.length === 0) return store as LiveStore
  throw new LiVueError(
    'store.unsupported',
    `@Live, @Presence and broadcasts need a store with ${missing.join(', ')}. Add these methods to your store, or use Redis or the default.`,
  )
}

/** Throws if the application's own store cannot carry broadcasts. */
export const liveStoreOf = (app: App): LiveStore => app.local(checkAbilities)

export const randomId = (): string => randomBytes(9).toString('base64url')

/**
 * A topic that has no version is given a random one. So once the store has lost its entries, no version
 * that a browser holds can pass for the current one.
 */
export async function readVersion(store: LiveStore, topicId: string): Promise<string> {
  const stored = await store.get(topicId)
  if (stored !== undefined) return stored
  const version = randomId()
  if (await store.add(topicId, version, VERSION_TTL_SECONDS)) return version
  return (await store.get(topicId)) ?? version
}

/** What travels between processes. Its `version` also identifies the broadcast. */
export interface Announcement {
  topicId: string
  version: string
  /** Absent when there is nothing for `@Live` methods, as for a change of presence. */
  sealed?: string
}

/** Sets the topic's version, then tells every process. Returns the version that it replaced. */
export async function announce(
  store: LiveStore,
  { topicId, version, sealed = '' }: Announcement,
): Promise<string | undefined> {
  const replaced = await store.swap(topicId, version, VERSION_TTL_SECONDS)
  await store.publish(`${topicId} ${version} ${sealed}`)
  return replaced
}

export function parseAnnouncement(text: string): Announcement {
  const [topicId = '', version = '', sealed] = text.split(' ')
  return { topicId, version, sealed: sealed || undefined }
}
