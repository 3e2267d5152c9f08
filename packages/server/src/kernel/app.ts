import { Hooks, Step } from '../../../protocol/src/hooks.js'
import {
  MAX_CALLS,
  MAX_UPDATES,
  type BatchRequest,
  type Failure,
  type PageConfig,
  type Reply,
} from '../../../protocol/src/wire.js'
import '../../../protocol/src/wire/limits.js'
import { LiVueError, ValidationError, messageOf } from '../errors.js'
import type { View } from '../view/html.js'
import { ComponentStep } from './component-step.js'
import type { Exchange } from './exchange.js'
import { Keys } from './keys.js'
import { resolveLimits, type Limits } from './limits.js'
import { tellObserver } from './observer.js'
import type { LiVueOptions } from './options.js'
import { resolveOrigins } from './origin.js'
import type { Page } from './page.js'
import { Registry } from './registry.js'
import type { KeptChild, Mounting, Rendered } from './render.js'
import type { Phase, Run } from './run.js'
import { Types } from './state/types.js'
import type { ActionCall, Update } from './update.js'

/** A feature attaches to the app's hooks. `features/index.ts` lists them. */
export type Feature = (app: App) => void

/** What `createLiVue` returns. Features add to it. */
export interface LiVueServer {
  /** Answers everything under `/livue/`: updates and the runtime's files. */
  fetch(request: Request): Promise<Response>
  /** Renders a page. A view with no `<html>` gets the default layout. */
  render(request: Request, view: View, init?: PageInit): Promise<Response>
}

export interface PageInit {
  status?: number
  headers?: ResponseInit['headers']
  /** The nonce of this page's Content Security Policy, if the `nonce` option does not give it. */
  nonce?: string
}

export interface AppEvents {
  /** The instance exists, with its defaults. */
  'run:created': Run
  /** A parent's render met a child that the browser already has. Set `rendered` to update that child. */
  'child:kept': KeptChild
  /** A page's views are rendered, and its outlets can be filled. */
  'page:rendered': Page
  /** What a page tells the runtime about this server. */
  'page:config': PageConfig
  error: { error: unknown; exchange: Exchange; component?: string; status: number }
}

/** What a Blade directive shows: anything that a `${}` may hold. `page` is absent inside a component. */
export type DirectiveHandler = (
  args: unknown[],
  where: { exchange: Exchange; page?: Page; run?: Run },
) => unknown

const PUBLIC_MESSAGES: Record<number, string> = {
  400: 'The request is not valid.',
  403: 'This is not allowed.',
  404: 'This does not exist.',
  500: 'Something went wrong on the server.',
}

export class App {
  readonly hooks = new Hooks<AppEvents>()
  readonly steps = {
    /** Every request, whichever entry point it came by. Context and identity are not read yet. */
    request: new Step<Exchange, Response>(),
    /** A checked batch of updates. */
    batch: new Step<{ exchange: Exchange; body: BatchRequest }, Response>(),
    /** One component's update, once its state is restored and before any of its code has run. */
    update: new ComponentStep<Update, Reply>(),
    /** A component's first request, before props have filled its state. */
    mount: new ComponentStep<Mounting, Rendered>(),
    /** One lifecycle phase: the attributes' hooks and the component's method. */
    phase: new ComponentStep<Phase, void>(),
    call: new ComponentStep<ActionCall, unknown>(),
    /** The component's `render()`. */
    render: new ComponentStep<Run, View>(),
  }

  /** Handlers by their path under `/livue/`. A key that ends in `*` takes every path that begins so. */
  readonly routes = new Map<string, (exchange: Exchange, path: string) => Promise<Response>>()
  readonly directives = new Map<string, DirectiveHandler>()
  readonly api = {} as LiVueServer
  readonly registry: Registry
  readonly keys: Keys
  /** Keys the hashes of views. */
  readonly viewSeed: string
  readonly types: Types
  readonly limits: Limits
  readonly trustedOrigins: string[]
  readonly dev: boolean
  /** The path of the endpoints, as browsers see it. */
  readonly endpoint: string

  constructor(readonly options: LiVueOptions) {
    this.keys = new Keys(options.secret)
    this.limits = resolveLimits(options.limits)
    this.trustedOrigins = resolveOrigins(options.trustedOrigins)
    this.viewSeed = this.keys.sign('view', '')
    this.types = new Types(options.types)
    this.registry = new Registry(options.components)
    this.dev = options.dev ?? process.env.NODE_ENV !== 'production'
    this.endpoint = ['', ...(options.basePath ?? '').split('/').filter(Boolean), 'livue'].join('/')
  }

  pageConfig(): PageConfig {
    const { updates, calls } = this.limits
    const config: PageConfig = { endpoint: this.endpoint, dev: this.dev || undefined }
    if (updates < MAX_UPDATES) config.maxUpdates = updates
    if (calls < MAX_CALLS) config.maxCalls = calls
    this.hooks.emit('page:config', config)
    return config
  }

  /** The one route for failures: tells the application, and gives what the browser may know. */
  report(error: unknown, exchange: Exchange, component?: string): Failure {
    const status = statusOf(error)
    const prefix = component ? `<${component}>: ` : ''
    this.hooks.emit('error', { error, exchange, component, status })
    const details = { request: exchange.request, component, status }
    if (this.options.onError) tellObserver('onError', () => this.options.onError?.(error, details))
    else if (status >= 500) console.error(`[LiVue] ${prefix}`, error)

    const code = error instanceof LiVueError ? error.code : 'server.error'
    if (error instanceof ValidationError) return { status, code, errors: error.errors }
    // A refusal of the request itself tells nothing about the application, and its sender needs the reason.
    const isPublic = this.dev || /^(request|limit|snapshot|store)\./.test(code)
    const fallback = PUBLIC_MESSAGES[status] ?? PUBLIC_MESSAGES[status < 500 ? 400 : 500]
    return { status, code, error: isPublic ? prefix + messageOf(error) : fallback }
  }
}

/** Errors from HTTP frameworks carry a status too, as `authorize()` may throw. Only refusals are taken from them. */
function statusOf(error: unknown): number {
  if (error instanceof LiVueError) return error.status
  const status: unknown = error instanceof Error && Reflect.get(error, 'status')
  return status === 401 || status === 403 || status === 404 ? status : 500
}
