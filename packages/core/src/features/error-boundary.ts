import { shallowReactive } from 'vue'
import { LiVueError, messageOf } from '../kernel/errors.js'
import { hasUserAction } from '../kernel/calls.js'
import type { Runtime } from '../kernel/types.js'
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

export function errorBoundary(runtime: Runtime): void {
  const { hooks } = runtime
  hooks.on('helper:created', (component) => {
    const errorState = shallowReactive({ ...NO_ERROR })
    Object.assign(component.helper, {
      errorState,
      onError(handler: (error: unknown) => void) {
        const stop = hooks.on('error', (failure) => failure.component === component && handler(failure.error))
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
    const { errorState } = component.helper
    // Only an action clears the error. Typing and polling leave it for the user to read.
    if (caught || !errorState.recover || hasUserAction(update)) Object.assign(errorState, caught ?? NO_ERROR)
  })

  hooks.on('reply:rendered', ({ component, reply: { errorBoundary: caught, results }, update }) => {
    if (!caught?.hasError) return
    const error = new LiVueError('component.failed', `${caught.errorMessage}`)
    if (!caught.errorHandled) runtime.report(error, component)
    // The code after `await save()` must not run if that call failed, or was skipped for an earlier one's failure.
    const calls = update?.calls.filter(({ method }) => method) ?? []
    if (!calls.some(({ method }) => method === caught.errorMethod)) return
    for (const call of calls.slice((results?.length ?? 1) - (caught.errorHandled ? 0 : 1))) call.reject(error)
  })

  hooks.on('update:settled', ({ component, error }) => {
    if (error && !(error as LiVueError).errors)
      Object.assign(component.helper.errorState, { hasError: true, errorMessage: messageOf(error) })
  })
}
