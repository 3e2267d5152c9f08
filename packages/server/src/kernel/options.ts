import type { App as VueApp } from 'vue'
import { LiVueError } from '../errors.js'
import type { ComponentClass } from './component.js'
import type { Context } from './context.js'
import type { Limits } from './limits.js'
import type { StateType } from './state/types.js'

/** Where a failure happened. */
export interface ErrorDetails {
  request: Request
  /** The component's registered name. */
  component?: string
  /** The status that the browser was given. */
  status: number
}

export interface LiVueOptions {
  /**
   * Signs snapshots and encrypts guarded values: at least 32 characters. In a list the first
   * is used and all are accepted, so a secret can be rotated without breaking open tabs.
   */
  secret?: string | readonly (string | undefined)[]
  /** Every component that a view may hold, by the name that tags and snapshots use. */
  components?: Record<string, ComponentClass>
  /** Gives `this.context`, once per request. */
  context?(request: Request): Context | Promise<Context>
  /** Who is asking. A snapshot is valid only for the identity that it was issued to. */
  identity?(request: Request): Identity | Promise<Identity>
  /** The nonce of the page's Content Security Policy. */
  nonce?(request: Request): string | undefined
  /** Other origins whose pages may call this server, such as `https://shop.example`. */
  trustedOrigins?: readonly string[]
  /** What stands before `/livue/` in the address that browsers use, such as `/shop`. */
  basePath?: string
  /** Classes that state may hold, by the tag that snapshots use for them. */
  types?: Record<string, StateType>
  /**
   * The server's twin of `LiVue.setup`: registers components and plugins for the first paint.
   * It is called for each page that needs them, with a new app. Create plugins inside it, so that requests share no state.
   */
  vue?(app: VueApp, page: { request: Request; context: Context }): unknown
  /** What one request may ask of the server. */
  limits?: Partial<Limits>
  /** Whether replies explain failures. The default is true unless NODE_ENV is `production`. */
  dev?: boolean
  /** Hears of every failure. By default those with status 500 go to the console. */
  onError?(error: unknown, details: ErrorDetails): void
}

export type Identity = string | number | bigint | null | undefined

/** Normalises origins to the form that browsers send. A trailing slash or a capital would never match. */
export function resolveOrigins(given: readonly string[] = []): string[] {
  return given.map((text) => {
    const origin = URL.canParse(text) && !text.includes('*') ? new URL(text).origin : 'null'
    if (origin !== 'null') return origin
    throw new LiVueError(
      'options.trustedOrigins',
      `trustedOrigins holds "${text}". Give each origin in full, as in https://shop.example.`,
    )
  })
}
