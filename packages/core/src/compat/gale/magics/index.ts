import { shallowReactive, shallowRef } from 'vue'
import type { Component } from '../../../kernel/component.js'
import { componentAt } from '../../../kernel/page.js'
import type { Runtime } from '../../../kernel/runtime.js'
import { currentOrigin } from '../../../support/call-origin.js'
import { scopesOf, stateOf } from './state.js'
import type { Captured, CsrfConfig, HttpRequest, RequestOptions, Sender } from './types.js'

declare module '../../../kernel/runtime.js' {
  interface RuntimeEvents {
    /** A request to an ordinary route. It ends once, after its last retry and its last event. */
    'http:start': HttpRequest
    'http:end': HttpRequest
  }
}

declare module '../../../kernel/api.js' {
  interface LiVueApi {
    /** Where `$action` and the `x` magics find the CSRF token, and how they send it. */
    configureCsrf(config: Partial<CsrfConfig>): void
    getCsrfConfig(): CsrfConfig
  }
}

export const csrf: CsrfConfig = {
  headerName: 'X-CSRF-TOKEN',
  metaName: 'csrf-token',
  cookieName: 'XSRF-TOKEN',
}
export const retrying = shallowReactive(new Set<HttpRequest>())
const active = shallowReactive(new Set<HttpRequest>())
const lastError = shallowRef<string | null>(null)
const isBusy = ({ pending }: Component): boolean => pending.size > 0

/** A method that another component has invoked must not send that one's form, or follow its `x-sync`. */
function ownOrigin(component: Component): Element | undefined {
  const origin = currentOrigin()
  const holder = origin && componentAt(component.runtime, origin)
  return !holder || component.el?.contains(origin) || scopesOf(holder).includes(component)
    ? origin
    : undefined
}

export function capture({ element, component }: Sender): Captured {
  const form = element.closest('form')
  return { state: stateOf(component), form: form ? new FormData(form) : undefined }
}

/** Sends a request and applies its reply. A failure is reported and rejects; a cancelled request resolves. */
export function sendRequest(runtime: Runtime, request: HttpRequest): Promise<void> {
  // Now, because the handler may go on to empty the fields that it has just sent.
  const captured = capture(request)
  active.add(request)
  lastError.value = null
  runtime.notify('http:start', request)
  const result = import('./request.js').then(({ perform }) => perform(runtime, request, captured))
  void result
    .catch((error: Error) => {
      lastError.value = (request.error = error).message
      runtime.report(error, request.component)
    })
    .then(() => {
      active.delete(request)
      runtime.notify('http:end', request)
    })
  return result
}

/** `$get`, `$post`, `$postx`, `$action` and the rest, with `$gale` and `$fetching`. */
export function magics(runtime: Runtime): void {
  const { magics, api } = runtime
  const sender =
    (method: string, kind?: Partial<HttpRequest>) =>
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
      return lastError.value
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
