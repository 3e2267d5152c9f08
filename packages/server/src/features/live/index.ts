import { LIVE_ENDPOINT } from '../../../../protocol/src/wire/live.js'
import { FIRST_SENT } from '../../../../protocol/src/wire/once.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { extendComponent, type Component } from '../../kernel/component.js'
import { endpointsOf } from '../../kernel/endpoints.js'
import { limitError } from '../../kernel/limits.js'
import { runOf, type Phase } from '../../kernel/run.js'
import type { ActionCall, Update } from '../../kernel/update.js'
import { TopicAttribute, hasTopics } from './attributes.js'
import { createBroadcast, openMessage, sendBroadcast } from './broadcasts.js'
import { isStrings, openStream } from './endpoint.js'
import { liveRunOf } from './live-run.js'
import { pendingBroadcastsOf } from './pending-broadcasts.js'
import { refreshTopicsOf } from './recovery.js'

declare module '../../kernel/component.js' {
  interface Component {
    /**
     * Refreshes every component that is `@Live` on this topic, in all browsers, once this action has
     * succeeded. `data` goes to their `@Live` methods, and no browser can read it.
     */
    $broadcast(topic: string, data?: unknown): void
  }
}

declare module '../../kernel/app.js' {
  interface LiVueServer {
    /** `$broadcast` for a route, a job or another process. It resolves once the store has the broadcast. */
    broadcast(topic: string, data?: unknown): Promise<void>
  }
}

extendComponent({
  $broadcast(topic, data) {
    const run = runOf(this as Component)
    pendingBroadcastsOf(run).add(createBroadcast(run.app, '$broadcast()', topic, data))
  },
})

async function sendAfterAction({ run }: ActionCall, next: () => Promise<unknown>): Promise<unknown> {
  const outbox = pendingBroadcastsOf(run)
  if (!outbox.isEmpty) await outbox.send()
  try {
    const result = await next()
    if (!outbox.isEmpty) await outbox.send()
    return result
  } catch (error) {
    outbox.discard()
    throw error
  }
}

/** A phase begins once the hook before it has succeeded. */
function sendAfterHook({ run, name }: Phase, next: () => Promise<void>): Promise<void> {
  const outbox = pendingBroadcastsOf(run)
  if (name === 'dehydrate') outbox.sendsAtOnce = true
  return outbox.isEmpty ? next() : outbox.send().then(next)
}

async function followTopics({ run, name }: Phase, next: () => Promise<void>): Promise<void> {
  if (name === 'boot') await liveRunOf(run).readVersionsEarly()
  if (name === 'rendering') await liveRunOf(run).prepareRender()
  await next()
  if (name === 'dehydrate') await liveRunOf(run).writeMemo()
}

function startRefresh({ run, request: { live, diffs } }: Update): void {
  const { app, exchange } = run
  if (live === undefined) return
  if (!isStrings(live))
    throw new LiVueError(
      'request.malformed',
      'The request is malformed: "live" must be a list of strings.',
      400,
    )
  if (live.length > app.limits.calls) throw limitError('calls', app.limits.calls)
  if (Object.keys(diffs).length === 0) liveRunOf(run).keepRejections()
  // A live refresh leaves no once-only record, and its first attempt may have called the methods.
  if (exchange.request.headers.has(FIRST_SENT)) return
  liveRunOf(run).inbox.push(...live.flatMap((sealed) => openMessage(app, sealed) ?? []))
}

/** `@Live`, `@Presence`, `$broadcast` and the event stream. */
export function live(app: App): void {
  endpointsOf(app).set(LIVE_ENDPOINT, openStream)
  app.api.broadcast = async (topic, data) => {
    await sendBroadcast(app, createBroadcast(app, 'livue.broadcast()', topic, data))
  }
  app.hooks.on('batch:abandoned', refreshTopicsOf)
  app.steps.call.wrap(sendAfterAction)
  app.steps.phase.wrap((phase, next) =>
    sendAfterHook(phase, hasTopics(phase.run.definition) ? () => followTopics(phase, next) : next),
  )
  app.steps.update.wrap((update, next) => {
    startRefresh(update)
    return next()
  }, TopicAttribute)
}
