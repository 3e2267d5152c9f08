import { toPlain } from '../../../protocol/src/values.js'
import type { CallRequest, Held, Json, Reply, Snapshot, UpdateRequest } from '../../../protocol/src/wire.js'
import { LiVueError, ValidationError } from '../errors.js'
import type { ComponentStep } from './component-step.js'
import { withDeadline } from './deadline.js'
import type { Exchange } from './exchange.js'
import { renderRun } from './render.js'
import { toReply } from './reply.js'
import { Run } from './run.js'
import { checkUntrusted, readDiffs, type Writes } from './state/diffs.js'
import { openSnapshot } from './state/snapshot.js'
import { restoreState } from './state/encode.js'
import { Write, callUpdatedHooks, followingRows } from './write.js'

export interface Update {
  run: Run
  /** Verified. */
  snapshot: Snapshot
  request: UpdateRequest
  calls: CallRequest[]
  held: Held
}

export interface ActionCall {
  run: Run
  method: string
  params: unknown[]
  /** A validation error fails the whole update, and does not reach `$errors`. */
  rejectsInvalid?: boolean
}

declare module './app.js' {
  interface AppSteps {
    /** One component's update, once its state is restored and before any of its code has run. */
    update: ComponentStep<Update, Reply>
    /** One call of an action. */
    call: ComponentStep<ActionCall, unknown>
  }
  interface AppEvents {
    /** The browser's writes are made and their hooks have run. Its calls come next. */
    'run:written': { run: Run; writes: Write[] }
  }
}

/** Rebuilds a component from a verified snapshot. None of its lifecycle has run yet. */
export function restore(exchange: Exchange, snapshot: Snapshot, parent?: Run): Run {
  const { id, name } = snapshot.memo
  const definition = exchange.app.registry.find(name)
  if (!definition) throw new LiVueError('component.unknown', exchange.app.registry.explainMissing(name), 404)
  const run = new Run(exchange, definition, id, snapshot.memo, parent)
  restoreState(run, snapshot)
  return run
}

/** Turns a validation error into the component's messages. Any other error is rethrown. */
async function showingErrors<Result>(
  run: Run,
  step: () => Promise<Result>,
  rethrows?: () => boolean | undefined,
): Promise<Result | undefined> {
  try {
    return await step()
  } catch (error) {
    if (!(error instanceof ValidationError) || rethrows?.()) throw error
    Object.assign(run.errors, error.errors)
    return undefined
  }
}

/** Runs the lifecycle of a restored component, with these writes, up to its actions. */
export async function awaken(run: Run, values: ReadonlyMap<string, unknown> = new Map()): Promise<Write[]> {
  await run.authorize()
  await run.phase('boot')
  const written: Write[] = []
  await run.wrap('hydrate', [], async () => {
    await run.callComponent('hydrate', [])
  })
  for (const [field, value] of values) {
    await showingErrors(run, () =>
      run.wrap('updating', [field, value], async () => {
        await run.callAttributes('updating', [value, field], field)
        await run.callComponent('updating', [field, value])
        written.push(new Write(field, run.get(field), value))
        run.set(field, value)
      }),
    )
  }
  if (run.attributes.length > 0) await run.callAttributes('hydrate', [])
  for (const write of written) {
    await showingErrors(run, () =>
      followingRows(run, () =>
        run.wrap('updated', [write.field, run.get(write.field)], () => callUpdatedHooks(run, write)),
      ),
    )
  }
  return written
}

function checkCalls(run: Run, calls: CallRequest[]): void {
  for (const { method, params } of calls) {
    if (!run.hasAction(method)) {
      const known = run.definition.methods.join(', ') || 'none'
      const message = `It has no action "${method}". Mark ${method}() with @Action(), or correct the call in the template. Its actions: ${known}.`
      throw new LiVueError('action.unknown', message, 422)
    }
    for (const param of params) checkUntrusted(param, run.app.types, `An argument of ${method}()`)
  }
}

function callAction(run: Run, { method, params }: CallRequest): Promise<unknown> {
  const call: ActionCall = { run, method, params: [...params] }
  const begin = (): unknown => {
    run.exchange.hasActed = true
    return run.callComponent(method, call.params)
  }
  const invoke = async (): Promise<unknown> => {
    if (run.attributes.length === 0) return await begin()
    if (!(await run.callAttributes('calling', [call.params, method], method))) return undefined
    const result = await begin()
    await run.callAttributes('called', [result, method], method)
    return result
  }
  return showingErrors(
    run,
    () => followingRows(run, () => run.app.steps.call.of(run.definition).run(call, invoke)),
    () => call.rejectsInvalid,
  )
}

/** Thrown before a call has begun, to refuse it and the later calls of its update. */
export class CallRefusal extends Error {
  constructor(readonly reason: unknown) {
    super('The call was refused.')
  }
}

/** Refuses the next call if the results and events of the earlier ones have used up the `replySize` limit. */
function checkRoom({ exchange: { budget }, effects }: Run, lastResult: Json): void {
  budget.addOutput(JSON.stringify(lastResult).length)
  try {
    budget.checkOutput(JSON.stringify(effects).length)
  } catch (error) {
    throw new CallRefusal(error)
  }
}

/**
 * Makes the calls in order. If the first is refused, the update fails. If a later one is, those before it have
 * taken effect, so the reply carries their state and results beside the failure.
 */
async function callActions(run: Run, calls: CallRequest[]): Promise<Json[]> {
  const results: Json[] = []
  try {
    for (const call of calls) {
      if (run.isHalted) break
      if (results.length > 0) checkRoom(run, results.at(-1) ?? null)
      results.push(toPlain(await callAction(run, call)))
    }
  } catch (error) {
    if (!(error instanceof CallRefusal)) throw error
    if (results.length === 0) throw error.reason
    Object.assign(run.effects, run.exchange.report(error.reason, run.name, false), {
      callsMade: results.length,
    })
  }
  return results
}

/** A conversion error is shown for as long as the browser keeps sending the text that caused it. */
function noteRejections(run: Run, { rejected }: Writes): void {
  for (const field of run.previous?.rejected ?? []) {
    for (const path of Object.keys(run.errors))
      if (path === field || path.startsWith(`${field}.`)) delete run.errors[path]
  }
  for (const { path, message } of rejected.values()) run.errors[path] = [message]
  if (rejected.size > 0) run.memo.rejected = [...rejected.keys()]
}

export function callsOf({ calls, method, params = [] }: UpdateRequest): CallRequest[] {
  return calls ?? (method ? [{ method, params }] : [])
}

/** Opens an update's snapshot, or the newer one if an earlier update of the batch changed that component. */
export function openUpdate(exchange: Exchange, { snapshot: text }: UpdateRequest): Snapshot {
  const snapshot = openSnapshot(exchange, text)
  const newer = exchange.snapshots.get(snapshot.memo.id)
  exchange.budget.open(newer ?? text)
  return newer ? openSnapshot(exchange, newer) : snapshot
}

export function update(exchange: Exchange, snapshot: Snapshot, request: UpdateRequest): Promise<Reply> {
  const run = restore(exchange, snapshot)
  const current: Update = { run, snapshot, request, calls: callsOf(request), held: request.held ?? {} }
  const reply = exchange.app.steps.update.of(run.definition).run(current, async () => {
    checkCalls(run, current.calls)
    const writes = readDiffs(run, request.diffs, snapshot)
    noteRejections(run, writes)
    const written = await awaken(run, writes.values)
    if (written.length > 0) await run.app.hooks.emitAsync('run:written', { run, writes: written })

    // If a write was rejected the field still has its old value, which the user cannot see, so no action runs.
    const results = await callActions(run, writes.rejected.size > 0 ? [] : current.calls)
    if (current.calls.length > 1) run.effects.results = results
    run.effects.jsonResult = results[current.calls.length - 1] ?? undefined
    return toReply(await renderRun(run, current.held), current.held)
  })
  return withDeadline(exchange, reply, () => void (run.isHalted = true))
}
