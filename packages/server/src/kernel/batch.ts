import type { Step } from '../../../protocol/src/hooks.js'
import { isRecord } from '../../../protocol/src/values.js'
import type { BatchReply, BatchRequest, UpdateRequest } from '../../../protocol/src/wire.js'
import { LiVueError } from '../errors.js'
import { readJson } from './body.js'
import { jsonTextResponse, type Exchange } from './exchange.js'
import { limitError, resolveLimits, type Limits } from './limits.js'
import { checkPost } from './origin.js'
import { openUpdate, update } from './update.js'

declare module './app.js' {
  interface AppSteps {
    /** A batch of updates whose shape has been checked. */
    batch: Step<{ exchange: Exchange; body: BatchRequest }, Response>
  }
}

function expect(condition: boolean, what: string): asserts condition {
  if (!condition) throw new LiVueError('request.malformed', `The request is malformed: ${what}.`, 400)
}

const isStrings = (value: unknown): boolean =>
  value === undefined || (Array.isArray(value) && value.every((item) => typeof item === 'string'))

/** Checks the shape of one update, and fills in what may be left out. */
export function checkUpdate(
  entry: unknown,
  limits: Limits = resolveLimits(),
): asserts entry is UpdateRequest {
  expect(isRecord(entry) && typeof entry.snapshot === 'string', 'each update needs its snapshot, as a string')
  // PHP writes an empty map as a list.
  if (entry.diffs == null || (Array.isArray(entry.diffs) && entry.diffs.length === 0)) entry.diffs = {}
  expect(isRecord(entry.diffs), '"diffs" must be an object')
  const calls: unknown = entry.calls ?? (entry.method == null ? [] : [entry])
  expect(Array.isArray(calls), '"calls" must be a list')
  if (calls.length > limits.calls) throw limitError('calls', limits.calls)
  for (const call of calls as unknown[]) {
    expect(
      isRecord(call) && typeof call.method === 'string' && Array.isArray((call.params ??= [])),
      'each call needs a method and a list of params',
    )
  }
  const held: unknown = entry.held ?? {}
  expect(
    isRecord(held) && isStrings(held.chunks) && isStrings(held.templates),
    '"held" must hold lists of strings',
  )
  const { children = {} } = held
  expect(
    isRecord(children) &&
      Object.values(children).every((child) => child === true || typeof child === 'string'),
    '"held.children" must map ids to true or a snapshot',
  )
}

function checkBatch(body: unknown, limits: Limits): asserts body is BatchRequest {
  expect(isRecord(body), 'it must be an object')
  const { updates, lazyLoads = [] } = body
  // The Laravel package mounts a component by name, with whatever props the browser sends.
  expect(
    Array.isArray(lazyLoads) && lazyLoads.length === 0,
    'a lazy component is loaded by an update of its placeholder, and not by "lazyLoads"',
  )
  expect(Array.isArray(updates) && updates.length > 0, 'it needs a list of "updates"')
  if (updates.length > limits.updates) throw limitError('updates', limits.updates)
  for (const entry of updates) checkUpdate(entry, limits)
}

/** Runs one update. A failure becomes that update's reply, and does not affect the rest of the batch. */
export async function answer(
  exchange: Exchange,
  request: UpdateRequest,
): Promise<BatchReply['responses'][number]> {
  let name: string | undefined
  exchange.hasActed = false
  try {
    exchange.budget.checkOutput()
    const snapshot = openUpdate(exchange, request)
    name = snapshot.memo.name
    return await update(exchange, snapshot, request)
  } catch (error) {
    return exchange.report(error, name)
  }
}

/** `POST /livue/update` */
export async function handleBatch(exchange: Exchange): Promise<Response> {
  checkPost(exchange)
  const body: unknown = await readJson(exchange)
  checkBatch(body, exchange.app.limits)
  await exchange.identify()
  return await exchange.app.steps.batch.run({ exchange, body }, async () => {
    const { budget } = exchange
    const responses: string[] = []
    // In order, as a later call may depend on what an earlier one wrote.
    for (const request of body.updates ?? []) {
      const text = JSON.stringify(await answer(exchange, request))
      budget.addReply(text)
      responses.push(text)
    }
    return jsonTextResponse(`{"responses":[${responses.join()}]}`)
  })
}
