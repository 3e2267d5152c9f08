import { setTimeout as sleep } from 'node:timers/promises'
import {
  ELAPSED,
  FIRST_SENT,
  OUTCOME_UNKNOWN,
  OUTCOME_UNKNOWN_MESSAGE,
  REQUEST_ID,
} from '../../../../protocol/src/wire/once.js'
import type { BatchRequest } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { jsonResponse, jsonTextOf, type Exchange } from '../../kernel/exchange.js'
import { callsOf } from '../../kernel/update.js'
import { storeOf } from '../store/index.js'
import { Claims, LEASE_MS, TTL_SECONDS } from './claims.js'
import { USUAL_HEADERS, readEntry, type HeaderList } from './entry.js'
import { Handover } from './handover.js'
import { MAX_ANSWER_LENGTH, record } from './record.js'

declare module '../../kernel/app.js' {
  interface AppEvents {
    /** A retry has found that the process which ran its first attempt died meanwhile. */
    'batch:abandoned': { exchange: Exchange; body: BatchRequest }
  }
}

const KIND = 'once'
/** Long enough not to be guessed: whoever has the id and the identity gets the stored answer. */
const VALID_ID = /^[\x21-\x7e]{16,128}$/
const MAX_POLL_MS = 250

const appClaims = (app: App): Claims => new Claims(storeOf(app))

const appHandover = (app: App): Handover | undefined =>
  app.dev || app.options.store ? undefined : new Handover(app)

const outcomeUnknown = (cause?: unknown): LiVueError =>
  new LiVueError(OUTCOME_UNKNOWN, OUTCOME_UNKNOWN_MESSAGE, 409, { cause })

/** If the store fails during a retry, the first attempt may have run, so the error must not advise trying again. */
const failAsUnknown = (cause: unknown): never => {
  throw outcomeUnknown(cause)
}

function keyOf({ request, identity = '', isUpdate }: Exchange, id: string): string {
  if (!VALID_ID.test(id)) {
    const message = `${REQUEST_ID} must be 16 to 128 visible ASCII characters. Send a random UUID.`
    throw new LiVueError('request.id', message, 400)
  }
  const route = isUpdate ? '' : request.method + new URL(request.url).pathname
  // Neither the id nor the route holds a space, so no two requests share a key by accident.
  return `${KIND}:${id} ${route} ${identity}`
}

/** Waits for the first attempt to end, wherever it runs, and gives its answer. */
async function replay(
  { request }: Exchange,
  claims: Claims,
  key: string,
  onAbandoned?: () => Promise<void>,
): Promise<Response> {
  for (let pause = 5; !request.signal.aborted; pause = Math.min(pause * 2, MAX_POLL_MS)) {
    if (!claims.isRunningHere(key)) {
      const { answer, aliveAt = 0 } = readEntry((await claims.store.get(key).catch(failAsUnknown)) ?? '')
      if (answer) return new Response(answer.body || null, answer)
      if (Date.now() - aliveAt > LEASE_MS) {
        if (aliveAt > 0) await onAbandoned?.()
        throw outcomeUnknown()
      }
    }
    await sleep(pause)
  }
  throw new LiVueError('request.aborted', 'The browser stopped waiting for the answer.', 400)
}

/**
 * When a retry's first attempt left. A browser whose clock has jumped forward claims too late a time, so the
 * elapsed time corrects it. With none, a time in the future proves only that the clock is wrong.
 */
function firstSentOf({ headers }: Request): number {
  const [claimed, now] = [Number(headers.get(FIRST_SENT)), Date.now()]
  const firstSent = headers.has(ELAPSED) ? Math.min(claimed, now - Number(headers.get(ELAPSED))) : claimed
  return firstSent <= now ? firstSent : -Infinity
}

/** A retry whose id is not in the store is safe to run only if the store has lost no entries since the first attempt. */
async function checkRemembered(app: App, firstSent: number): Promise<void> {
  const ofStore = (await storeOf(app).completeSince?.(KIND).catch(failAsUnknown)) ?? 0
  const completeSince = app.local(appHandover)?.extend(ofStore) ?? ofStore
  if (!(firstSent >= Math.max(completeSince, Date.now() - TTL_SECONDS * 1000))) throw outcomeUnknown()
}

/**
 * Runs a request once per id and identity, and gives later attempts the first one's answer. A
 * request with no id just runs. A streamed answer is read to its end even if the browser leaves,
 * and is replayed from its start, so its producer should watch `request.signal`. `onAbandoned` runs if the
 * first attempt's process has died.
 */
export async function once(
  exchange: Exchange,
  respond: () => Promise<Response>,
  onAbandoned?: () => Promise<void>,
): Promise<Response> {
  const { app, request } = exchange
  const id = request.headers.get(REQUEST_ID)
  if (id === null) return respond()
  await exchange.identify()
  const key = keyOf(exchange, id)
  const claims = app.local(appClaims)
  const firstSent = request.headers.has(FIRST_SENT) ? firstSentOf(request) : null
  app.local(appHandover)?.noteClaim()
  const isNew = await (firstSent === null ? claims.take(key) : claims.take(key).catch(failAsUnknown))
  if (!isNew) return replay(exchange, claims, key, onAbandoned)

  let response: Response
  try {
    if (firstSent !== null) await checkRemembered(app, firstSent)
    response = await respond()
  } catch (error) {
    const failure = exchange.report(error)
    response = jsonResponse(failure, failure.status)
  }

  const { status } = response
  const json = jsonTextOf(response)
  const own = json === undefined ? [...response.headers] : USUAL_HEADERS
  exchange.isAnswered = true
  const headers: HeaderList = exchange.headers.length > 0 ? [...own, ...exchange.headers] : own
  const finish = (body?: string): Promise<void> =>
    claims
      .finish(
        key,
        body === undefined || body.length > MAX_ANSWER_LENGTH ? undefined : { status, headers, body },
      )
      // The work is done, so its answer goes out even if it cannot be kept.
      .catch((error: unknown) => void exchange.report(error))

  if (json === undefined && response.body)
    return new Response(record(response.body, finish), { status, headers: own })
  await finish(json ?? '')
  return response
}

/** A plain refresh changes nothing, so it is safe to repeat and needs no store. */
const isRefresh = ({ updates = [] }: BatchRequest): boolean =>
  updates.every((update) => callsOf(update).length === 0 && Object.keys(update.diffs).length === 0)

/** Runs each batch once, and tells pages that they may retry. */
export function onceOnly(app: App): void {
  const handover = app.local(appHandover)
  app.hooks.on('closed', () => handover?.close())
  app.hooks.on('page:config', (config) => (config.time = Date.now()))
  app.steps.batch.wrap((batch, next) =>
    isRefresh(batch.body)
      ? next()
      : once(batch.exchange, next, () => app.hooks.emitAsync('batch:abandoned', batch)),
  )
}
