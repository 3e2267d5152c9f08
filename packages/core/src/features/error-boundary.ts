import { shallowReactive, shallowRef } from 'vue'
import { LiVueError, messageOf } from '../kernel/errors.js'
import { hasUserAction } from '../kernel/calls.js'
import type { Component, Runtime } from '../kernel/types.js'
import { ownedState } from '../support/owned-state.js'
import { takeFailure } from '../support/taken-failures.js'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import type { CaughtError } from '../../../protocol/src/wire/error-boundary.js'

export type ErrorState = Pick<CaughtError, 'hasError' | 'errorMessage' | 'errorDetails' | 'recover'>

declare module '../kernel/helper.js' {
  interface LivueHelper {
    /** The component's last failed request, until an action succeeds or it is cleared. */
    readonly errorState: ErrorState
    /** Like `LiVue.onError`, for this component's failures only. */
    onError(handler: (error: unknown) => void): Cleanup
    /** Forgets the failure. If a fallback is shown, asks for the component's view again. */
    clearError(): void
  }
}

const NO_ERROR: ErrorState = { hasError: false, errorMessage: null, errorDetails: null, recover: true }

const failureOf = ownedState((_component: Component) => ({
  errorState: shallowReactive({ ...NO_ERROR }),
  error: shallowRef<unknown>(),
}))

export function errorBoundary(runtime: Runtime): void {
  const { hooks } = runtime
  hooks.on('helper:created', (component) => {
    const { errorState, error } = failureOf(component)
    Object.assign(component.helper, {
      // A view that reads this renders again for each failure, and so takes it.
      errorState: new Proxy(errorState, {
        get: (state, key) => (takeFailure(runtime, error.value), Reflect.get(state, key)),
      }),
      onError(handler: (error: unknown) => void) {
        const stop = hooks.on('error', (failure) => {
          if (failure.component !== component) return
          takeFailure(runtime, failure.error)
          handler(failure.error)
        })
        component.onCleanup(stop)
        return stop
      },
      clearError() {
        if (errorState.recover) Object.assign(errorState, NO_ERROR)
        else void component.call(null)
      },
    })
  })

  hooks.on('reply:received', ({ component, reply: { errorBoundary: caught }, update }) => {
    // A first reply has no earlier failure to clear.
    if (!caught && component.revision === 1) return
    const { errorState } = failureOf(component)
    // Only an action clears the error. Typing and polling leave it for the user to read.
    if (caught || !errorState.recover || hasUserAction(update)) Object.assign(errorState, caught ?? NO_ERROR)
  })

  hooks.on('reply:rendered', ({ component, reply: { errorBoundary: caught, results }, update }) => {
    if (!caught?.hasError) return
    const error = new LiVueError('component.failed', `${caught.errorMessage}`)
    failureOf(component).error.value = error
    // Its fallback is showing.
    if (!caught.recover) takeFailure(runtime, error)
    if (!caught.errorHandled) runtime.report(error, component)
    // The code after `await save()` must not run if that call failed, or was skipped for an earlier one's failure.
    const calls = update?.calls.filter(({ method }) => method) ?? []
    if (!calls.some(({ method }) => method === caught.errorMethod)) return
    for (const call of calls.slice((results?.length ?? 1) - (caught.errorHandled ? 0 : 1))) call.reject(error)
  })

  hooks.on('update:settled', ({ component, error }) => {
    if (!error || (error as LiVueError).errors) return
    const failure = failureOf(component)
    failure.error.value = error
    Object.assign(failure.errorState, { hasError: true, errorMessage: messageOf(error) })
  })
}
