import type { Component } from '../kernel/component.js'
import { LiVueError } from '../kernel/errors.js'
import type { Runtime } from '../kernel/runtime.js'
import type { Cleanup } from '../../../protocol/src/hooks.js'

declare module '../kernel/api.js' {
  interface LiVueApi {
    /**
     * Hears, once per page, that the server no longer accepts the page: the user has changed, or a
     * deploy has removed a component or a secret. Without a handler the user is offered a reload.
     */
    onPageExpired(handler: (error: LiVueError) => void): Cleanup
  }
}

declare module '../kernel/runtime.js' {
  interface RuntimeEvents {
    'page:expired': LiVueError
  }
}

/** The root of the component that was refused. A navigation destroys it, which makes the page a new one. */
let refused: Component | undefined

/** While this is true, nothing should be sent that the user did not ask for. */
export const isPageExpired = (): boolean => refused?.destroyed === false

export function expiry(runtime: Runtime): void {
  const { hooks } = runtime
  runtime.api.onPageExpired = (handler) => hooks.on('page:expired', handler)
  runtime.steps.call.wrap((call, next) => (call.background && isPageExpired() ? Promise.resolve() : next()))

  hooks.on('error', ({ error, component }) => {
    if (!(error instanceof LiVueError) || !component?.snapshot.value || isPageExpired()) return
    const isSignedOut = error.status === 401 || error.status === 419
    if (!isSignedOut && !/^snapshot\.|^component\.unknown/.test(error.code)) return
    for (refused = component; refused.parent;) refused = refused.parent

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
