import type { Component, Runtime } from '../../../kernel/types.js'
import { componentAt } from '../../../kernel/page.js'
import { currentOrigin } from '../../../support/call-origin.js'
import { takeFailure } from '../../../support/taken-failures.js'
import { activityOf } from './activity.js'
import { csrfConfigOf } from './csrf-config.js'
import { sendRequest } from './send.js'
import { scopesOf } from './state.js'
import type { CsrfConfig, RouteRequest, RequestOptions } from './types.js'

declare module '../../../kernel/api.js' {
  interface LiVueApi {
    /** Where `$action` and the `x` magics find the CSRF token, and how they send it. */
    configureCsrf(config: Partial<CsrfConfig>): void
    getCsrfConfig(): CsrfConfig
  }
}

const isBusy = ({ pending }: Component): boolean => pending.size > 0

/**
 * The element whose handler is running, unless it belongs to another component. A method that is
 * invoked from outside must not send the caller's form or follow the caller's `x-sync`.
 */
function ownOrigin(component: Component): Element | undefined {
  const origin = currentOrigin(component.runtime)
  const holder = origin && componentAt(component.runtime, origin)
  return !holder || component.el?.contains(origin) || scopesOf(holder).includes(component)
    ? origin
    : undefined
}

/** `$get`, `$post`, `$postx`, `$action` and the rest, with `$gale` and `$fetching`. */
export function magics(runtime: Runtime): void {
  const { magics, api } = runtime
  const { active, retrying, lastError } = activityOf(runtime)
  const csrf = csrfConfigOf(runtime)
  const sender =
    (method: string, kind?: Partial<RouteRequest>) =>
    (component: Component) =>
    (url: string, options?: RequestOptions): Promise<void> => {
      const origin = ownOrigin(component)
      const element = origin ?? component.el ?? document.body
      return sendRequest(runtime, {
        method,
        url,
        element,
        component,
        options,
        isUnattached: !origin,
        ...kind,
      })
    }
  const names = ['get', 'post', 'put', 'patch', 'delete']
  for (const name of names) {
    magics.set(`$${name}`, sender(name.toUpperCase()))
    if (name !== 'get') magics.set(`$${name}x`, sender(name.toUpperCase(), { csrf: true }))
  }
  magics.set('$action', (component) => {
    const action = (name: string) =>
      sender(name.toUpperCase(), { csrf: name !== 'get', isOptIn: true })(component)
    return Object.assign(action('post'), ...names.map((name) => ({ [name]: action(name) })))
  })
  // Getters, so that `@script` can keep the object in a variable.
  const gale = {
    get loading() {
      return active.size > 0 || [...runtime.components].some(isBusy)
    },
    get error() {
      takeFailure(runtime, lastError.value)
      return lastError.value?.message ?? null
    },
    get retrying() {
      return retrying.size > 0
    },
  }
  magics.set('$gale', () => gale)
  magics.set('$fetching', (own) => isBusy(own) || [...active].some(({ component }) => component === own))
  api.configureCsrf = (config) => void Object.assign(csrf, config)
  api.getCsrfConfig = () => ({ ...csrf })
}
