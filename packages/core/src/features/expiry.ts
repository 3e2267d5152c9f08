import type { Component, Runtime } from '../kernel/types.js'
import { LiVueError } from '../kernel/errors.js'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import { ownedState } from '../support/owned-state.js'

declare module '../kernel/api.js' {
  interface LiVueApi {
    /**
     * Called once per page when the server no longer accepts the page: the user has changed, or a
     * deploy has removed a component, a secret or a script. Without a handler the user is offered a reload.
     */
    onPageExpired(handler: (error: LiVueError) => void): Cleanup
  }
}

declare module '../kernel/types.js' {
  interface RuntimeEvents {
    'page:expired': LiVueError
  }
}

/** The root above the component that the server refused. A navigation destroys it, which ends the expiry. */
const expiryOf = ownedState<Runtime, { refusedRoot?: Component }>(() => ({}))

const rootOf = (component: Component): Component => (component.parent ? rootOf(component.parent) : component)

/** While this is true, nothing should be sent that the user did not ask for. */
export const isPageExpired = (runtime: Runtime): boolean => expiryOf(runtime).refusedRoot?.destroyed === false

export function expiry(runtime: Runtime): void {
  const { hooks } = runtime
  runtime.api.onPageExpired = (handler) => hooks.on('page:expired', handler)
  runtime.steps.call.wrap((call, next) =>
    call.background && isPageExpired(runtime) ? Promise.resolve() : next(),
  )

  hooks.on('error', ({ error, component }) => {
    if (!(error instanceof LiVueError) || !component?.snapshot.value || isPageExpired(runtime)) return
    const isSignedOut = error.status === 401 || error.status === 419
    if (!isSignedOut && !/^snapshot\.|^component\.unknown|^asset\.outdated/.test(error.code)) return
    expiryOf(runtime).refusedRoot = rootOf(component)

    runtime.notify('page:expired', error)
    const event = new CustomEvent('livue:session-expired', {
      cancelable: true,
      detail: { status: error.status },
    })
    if ((isSignedOut && !dispatchEvent(event)) || hooks.listeners('page:expired').length > 0) return
    setTimeout(() => {
      if (!component.dialect.asksBeforeReload || confirm('This page has expired. Reload it?'))
        location.reload()
    })
  })
}
