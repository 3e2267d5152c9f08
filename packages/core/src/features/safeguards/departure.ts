import { watch } from 'vue'
import type { BatchReply } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../kernel/errors.js'
import type { Batch, Component, Runtime } from '../../kernel/types.js'
import { LEAVING_EVENT } from '../../support/load-page.js'
import { navigationOf } from '../navigation/state.js'

/** A page that is still here this long after a redirect is not leaving: the address was a download, say. */
const PATIENCE_MS = 30_000

const NEVER = new Promise<never>(() => {})

const isForAnotherUser = ({ responses }: BatchReply): boolean =>
  responses.some((response) => !('snapshot' in response) && response.code === 'snapshot.identity')

const isSignedOut = (error: unknown): boolean =>
  error instanceof LiVueError && (error.status === 401 || error.status === 419)

/**
 * Once a user has signed in or out, the server refuses whatever the old page still sends: a poll, a live
 * edit, a second click. While that page is on its way out, those refusals are held back.
 */
export function holdRefusalsWhileLeaving(runtime: Runtime): void {
  const { pending } = navigationOf(runtime)
  /** When each component was last sent away. */
  const sentAwayAt = new WeakMap<Component, number>()
  let isBackFromCache = false

  const noteDeparture = (): void => {
    for (const component of runtime.components) sentAwayAt.set(component, Date.now())
  }
  runtime.hooks.on('reply:received', ({ reply }) => reply.redirect && noteDeparture())
  addEventListener(LEAVING_EVENT, noteDeparture)
  // A form that signs in by an in-app visit.
  watch(pending, (visit) => visit?.trigger.enctype && noteDeparture(), { flush: 'sync' })
  addEventListener('pageshow', ({ persisted }) => (isBackFromCache = persisted))

  async function hold({ updates }: Batch): Promise<void> {
    const leftAt = Math.max(...updates.map(({ component }) => sentAwayAt.get(component) ?? -Infinity))
    if (leftAt === -Infinity) return
    // Back has brought the page of the earlier user. Only its own refresh may reload it, as later there may be edits.
    if (isBackFromCache && updates.every(({ calls }) => calls.every(({ background }) => background))) {
      location.reload()
      return NEVER
    }
    await new Promise((resolve) => setTimeout(resolve, leftAt + PATIENCE_MS - Date.now()))
    if (updates.every(({ component }) => component.destroyed)) return NEVER
  }

  runtime.steps.request.wrap(async (batch, next) => {
    try {
      const reply = await next()
      if (isForAnotherUser(reply)) await hold(batch)
      else isBackFromCache = false
      return reply
    } catch (error) {
      if (isSignedOut(error)) await hold(batch)
      throw error
    }
  })
}
