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
  let sentAwayAt = new WeakMap<Component, number>()

  const noteDeparture = (): void => {
    for (const component of runtime.components) sentAwayAt.set(component, Date.now())
  }
  runtime.hooks.on('reply:received', ({ reply }) => reply.redirect && noteDeparture())
  addEventListener(LEAVING_EVENT, noteDeparture)
  // A form that signs in by an in-app visit.
  watch(pending, (visit) => visit?.trigger.enctype && noteDeparture(), { flush: 'sync' })
  addEventListener('pageshow', ({ persisted }) => persisted && (sentAwayAt = new WeakMap()))

  async function hold({ updates }: Batch): Promise<void> {
    const leftAt = Math.max(...updates.map(({ component }) => sentAwayAt.get(component) ?? -Infinity))
    if (leftAt === -Infinity) return
    await new Promise((resolve) => setTimeout(resolve, leftAt + PATIENCE_MS - Date.now()))
    if (updates.every(({ component }) => component.destroyed)) return NEVER
  }

  runtime.steps.request.wrap(async (batch, next) => {
    try {
      const reply = await next()
      if (isForAnotherUser(reply)) await hold(batch)
      return reply
    } catch (error) {
      if (isSignedOut(error)) await hold(batch)
      throw error
    }
  })
}

/**
 * After a sign-in or sign-out, Back can bring a cached page of the earlier user. Its first refresh is refused,
 * and it is then loaded again, unless that would lose an edit.
 */
export function reloadEarlierUsersPage(runtime: Runtime): void {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  let isJustBack = load?.type === 'back_forward'
  addEventListener('pageshow', ({ persisted }) => (isJustBack ||= persisted))
  addEventListener('input', ({ isTrusted }) => isTrusted && (isJustBack = false), true)

  runtime.steps.request.wrap(async ({ updates }, next) => {
    const reply = await next()
    isJustBack &&=
      isForAnotherUser(reply) && updates.every(({ calls }) => calls.every((call) => call.background))
    if (!isJustBack || [...runtime.components].some(({ helper }) => helper.hasUnsaved)) return reply
    location.reload()
    return NEVER
  })
}
