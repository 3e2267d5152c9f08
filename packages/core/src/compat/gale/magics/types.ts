import type { JsonObject } from '../../../../../protocol/src/wire.js'
import type { Component } from '../../../kernel/types.js'
import type { CsrfNames } from '../../../kernel/csrf.js'

export interface KeyFilter {
  include?: string[]
  exclude?: string[]
}

/** The second argument of `$action` and the other request magics. */
export interface RequestOptions extends KeyFilter {
  includeComponents?: string[] | Record<string, true | string[] | (KeyFilter & { as?: string })>
  includeComponentsByTag?: string[]
  /** With false, the fields of the enclosing form are left out. */
  includeFormFields?: boolean
  headers?: Record<string, string>
  /** The user is not waiting for it, as with a feed, so it shows no loading state. */
  background?: boolean
  retryInterval?: number
  retryScaler?: number
  retryMaxWaitMs?: number
  /** Counts every attempt, the first included. */
  retryMaxCount?: number
  requestCancellation?: 'auto' | 'disabled' | AbortController
  /** An upload fails once nothing has moved for this many milliseconds. */
  uploadTimeout?: number
}

/** Where a request comes from, and so where its reply's state goes. */
export interface Sender {
  element: Element
  component?: Component
}

export interface RouteRequest extends Sender {
  method: string
  url: string
  options?: RequestOptions
  /** Whether to send the CSRF token. */
  csrf?: boolean
  /** Sends state only if `x-sync` or `include` names it. True for `$action`. */
  isOptIn?: boolean
  /** No handler was running, so `element` is only the component's root. */
  isUnattached?: boolean
  /** Why it failed. Set before `route:end` fires. */
  error?: Error
  /** Sends the request with files, in place of `fetch`. A listener of `route:start` sets it. */
  upload?(
    this: void,
    url: URL,
    headers: Headers,
    fields: [string, string][],
    signal: AbortSignal,
  ): Promise<Response>
}

/** The state and the form's fields at one moment. */
export interface Captured {
  state: JsonObject
  form?: FormData
}

export interface CsrfConfig extends Required<CsrfNames> {
  customTokenGetter?(): string | undefined | Promise<string | undefined>
}
