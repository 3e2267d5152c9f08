import type { AppEvents } from '../../kernel/app.js'
import { openSnapshot } from '../../kernel/state/snapshot.js'
import { openGrant } from './grants.js'
import { announce, liveStoreOf, randomId } from './live-store.js'

/**
 * A process that dies in an action may have written to the database, and not yet broadcast. Nobody knows what
 * it would have sent, but a component mostly changes what it shows, so its own topics are refreshed.
 */
export async function refreshTopicsOf({ exchange, body }: AppEvents['batch:abandoned']): Promise<void> {
  try {
    const grants = (body.updates ?? []).flatMap(
      ({ snapshot }) => openSnapshot(exchange, snapshot).memo.live?.topics ?? [],
    )
    const topicIds = new Set(grants.flatMap(({ token }) => openGrant(exchange, token)?.topicId ?? []))
    for (const topicId of topicIds)
      await announce(liveStoreOf(exchange.app), { topicId, version: randomId() })
  } catch (error) {
    exchange.report(error)
  }
}
