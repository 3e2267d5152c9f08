import { toPlain } from '../../../protocol/src/values.js'
import type { JsonObject } from '../../../protocol/src/wire.js'
import type { CaughtError } from '../../../protocol/src/wire/error-boundary.js'
import { LiVueError, messageOf } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { defineAttribute } from '../kernel/decorator.js'
import { resolveView, type Mounting, type Rendered } from '../kernel/render.js'
import { Run } from '../kernel/run.js'
import { encodeState, takeSnapshot } from '../kernel/state/encode.js'
import { CallRefusal, type ActionCall } from '../kernel/update.js'
import { html, type View } from '../view/html.js'
import { perClass } from '../kernel/per-class.js'

export interface ErrorBoundaryOptions {
  /** With false, an action that fails puts the fallback in place of the view. */
  recover?: boolean
  /** What is shown when the view cannot be. `canRetry` is false if the component never mounted. */
  fallback?: (failure: { message: string; canRetry: boolean }) => View
  /** Shows the error's own message in production too. */
  showDetails?: boolean
}

declare module '../kernel/component.js' {
  interface Component {
    /**
     * Under `@ErrorBoundary()`, runs after an action has failed and its changes are undone. The call
     * then resolves with what this returns. Return false or throw to leave the error unhandled.
     */
    onError?(error: unknown, method: string): unknown
  }
}

const defaultFallback: NonNullable<ErrorBoundaryOptions['fallback']> = ({ message, canRetry }) =>
  html`<div role="alert">${message} ${canRetry && html`<button type="button" @click="livue.clearError()">Try again</button>`}</div>`

class ErrorBoundaryAttribute extends Attribute {
  readonly options: Required<ErrorBoundaryOptions>

  constructor({
    recover = true,
    fallback = defaultFallback,
    showDetails = false,
  }: ErrorBoundaryOptions = {}) {
    super()
    if (typeof fallback !== 'function') {
      throw new LiVueError(
        'attribute.invalid',
        '@ErrorBoundary({ fallback }) takes a function that gives a view, such as ({ message }) => html`<p>${message}</p>`.',
      )
    }
    this.options = { recover, fallback, showDetails }
  }
}

/** Keeps a component's failures inside it: its state is put back, and it shows a message or a fallback. */
export const ErrorBoundary = defineAttribute(ErrorBoundaryAttribute, 'class')

type Boundary = Required<ErrorBoundaryOptions>

const boundaryIn = perClass((definition) => definition.attributes(ErrorBoundaryAttribute).at(-1)?.options)
const boundaryOf = ({ definition }: Run): Boundary | undefined => boundaryIn(definition)

/** Validation errors and refusals such as 403 are expected outcomes, so a boundary lets them through. */
function isFault(error: unknown): boolean {
  if (error instanceof CallRefusal) return false
  if (error instanceof LiVueError) return error.status >= 500
  return !(error instanceof Error && [401, 403, 404].includes(Reflect.get(error, 'status') as number))
}

/** Reports the error as any other, and puts in the reply what the browser may know of it. */
function record(
  run: Run,
  boundary: Boundary,
  error: unknown,
  errorMethod: string,
  recover: boolean,
): CaughtError {
  const { app, exchange, name } = run
  const failure = exchange.report(error, name)
  return (run.effects.errorBoundary = {
    hasError: true,
    errorHandled: false,
    errorMessage: boundary.showDetails || app.dev ? messageOf(error) : (failure.error ?? null),
    errorDetails: (app.dev && error instanceof Error && error.stack) || null,
    errorMethod,
    recover,
  })
}

/** Returns a function that restores the component's present state, effects and messages. */
function checkpoint(run: Run): () => void {
  const state: JsonObject = { ...encodeState(run, 'public'), ...encodeState(run, 'guarded') }
  const { effects, errors } = structuredClone({ effects: run.effects, errors: run.errors })
  const restore = (target: object, saved: object): void => {
    for (const key of Object.keys(target)) Reflect.deleteProperty(target, key)
    Object.assign(target, saved)
  }
  return () => {
    for (const [field, value] of Object.entries(state)) run.set(field, run.app.types.decode(value))
    restore(run.effects, effects)
    restore(run.errors, errors)
  }
}

async function guardCall(
  call: ActionCall,
  boundary: Boundary,
  next: () => Promise<unknown>,
): Promise<unknown> {
  const { run, method } = call
  const rollBack = checkpoint(run)
  try {
    return await next()
  } catch (error) {
    // A `@Json` method's failure goes to its caller, and does not change the component.
    if (!isFault(error) || call.rejectsInvalid) throw error
    rollBack()
    run.isHalted = true
    run.skipsRender = false
    const caught = record(run, boundary, error, method, boundary.recover)
    if (!run.component.onError) return undefined
    try {
      const result: unknown = await run.component.onError(error, method)
      caught.errorHandled = result !== false
      return caught.errorHandled ? (caught.handlerResult = toPlain(result)) : undefined
    } catch (thrown) {
      if (!isFault(thrown)) throw thrown
      if (thrown !== error) run.exchange.report(thrown, run.name)
      return undefined
    }
  }
}

const fallbackView = ({ fallback }: Boundary, { errorMessage }: CaughtError, canRetry: boolean): View =>
  fallback({ message: errorMessage ?? '', canRetry })

async function guardRender(run: Run, boundary: Boundary, next: () => Promise<View>): Promise<View> {
  const caught = run.effects.errorBoundary
  if (caught?.recover === false) return fallbackView(boundary, caught, true)
  try {
    return await next()
  } catch (error) {
    if (!isFault(error)) throw error
    return fallbackView(boundary, record(run, boundary, error, caught?.errorMethod ?? 'render', false), true)
  }
}

/** Half-loaded state may be wrong or never authorised, so the fallback gets a new instance that takes no requests. */
async function mountFallback(
  { run: failed }: Mounting,
  boundary: Boundary,
  error: unknown,
): Promise<Rendered> {
  const run = new Run(failed.exchange, failed.definition, failed.id, undefined, failed.parent)
  run.memo.key = failed.memo.key
  run.memo.errorBoundary &&= { ...run.memo.errorBoundary, unmounted: true }
  const view = fallbackView(boundary, record(run, boundary, error, 'mount', false), false)
  return { run, ...(await resolveView(run, view)), snapshot: takeSnapshot(run) }
}

export function errorBoundary(app: App): void {
  app.hooks.on('run:created', (run) => {
    if (run.previous?.errorBoundary?.unmounted)
      throw new LiVueError(
        'request.unmounted',
        'This part of the page could not be loaded. Reload the page.',
        409,
      )
    const { recover, showDetails } = boundaryOf(run) ?? {}
    if (recover !== undefined)
      run.memo.errorBoundary = { enabled: true, recover, showDetails: showDetails === true }
  })
  const around = (run: Run): Boundary => boundaryOf(run) as Boundary
  app.steps.call.wrap((call, next) => guardCall(call, around(call.run), next), ErrorBoundaryAttribute)
  app.steps.render.wrap((run, next) => guardRender(run, around(run), next), ErrorBoundaryAttribute)
  app.steps.mount.wrap(
    (mounting, next) =>
      next().catch((error: unknown) =>
        isFault(error) ? mountFallback(mounting, around(mounting.run), error) : Promise.reject(error),
      ),
    ErrorBoundaryAttribute,
  )
}
