import { Hooks, Step } from '../../../protocol/src/hooks.js'
import { MAX_CALLS, MAX_UPDATES, type PageConfig } from '../../../protocol/src/wire.js'
import '../../../protocol/src/wire/limits.js'
import type { View } from '../view/html.js'
import { Fingerprint } from '../view/render/fingerprint.js'
import { ComponentStep } from './component-step.js'
import { Keys } from './keys.js'
import { resolveLimits, type Limits } from './limits.js'
import { Locals } from './locals.js'
import { resolveOrigins, type LiVueOptions } from './options.js'
import { Registry } from './registry.js'
import { Types } from './state/types.js'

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

/** The events that features listen to. The file that emits an event adds it to this interface. */
export interface AppEvents {
  /** What a page tells the runtime about this server. */
  'page:config': PageConfig
}

/** The steps that features wrap. The file that runs a step adds its input and output types to this interface. */
export interface AppSteps {}

/** One application: its options, its registry, and the hooks and steps that features attach to. */
export class App extends Locals {
  readonly hooks = new Hooks<AppEvents>()
  readonly steps: AppSteps = {
    request: new Step(),
    batch: new Step(),
    update: new ComponentStep(),
    mount: new ComponentStep(),
    phase: new ComponentStep(),
    call: new ComponentStep(),
    render: new ComponentStep(),
  }

  readonly api = {} as LiVueServer
  readonly registry: Registry
  readonly keys: Keys
  /** Makes the hashes that identify the chunks of a view. */
  readonly fingerprint: Fingerprint
  readonly types: Types
  readonly limits: Limits
  readonly trustedOrigins: string[]
  readonly dev: boolean
  /** The path of the endpoints, as browsers see it. */
  readonly endpoint: string

  constructor(readonly options: LiVueOptions) {
    super()
    this.keys = new Keys(options.secret)
    this.limits = resolveLimits(options.limits)
    this.trustedOrigins = resolveOrigins(options.trustedOrigins)
    this.fingerprint = new Fingerprint(this.keys.sign('view', ''))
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
}
