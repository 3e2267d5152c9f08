import type { ErrorBag, Memo, Reply } from '../../../protocol/src/wire.js'
import { LiVueError } from '../errors.js'
import type { Props } from '../view/placement.js'
import type { App } from './app.js'
import type { Attribute } from './attribute.js'
import type { ComponentStep } from './component-step.js'
import { construct, ownerOf, type Component } from './component.js'
import type { Definition } from './definition.js'
import type { Exchange } from './exchange.js'
import { Locals } from './locals.js'
import { Shape } from './state/convert.js'

export type PhaseName =
  'boot' | 'mount' | 'hydrate' | 'updating' | 'updated' | 'rendering' | 'rendered' | 'dehydrate'

export interface Phase {
  run: Run
  name: PhaseName
  /** What the component's method is given. */
  args: unknown[]
}

declare module './app.js' {
  interface AppSteps {
    /** One lifecycle phase: the attributes' hooks and the component's method. */
    phase: ComponentStep<Phase, void>
  }
  interface AppEvents {
    /** The instance exists, with its defaults. */
    'run:created': Run
    /** Props or the snapshot have filled the state, and `authorize()` is about to judge it. */
    'run:filled': { run: Run; isMounting: boolean }
  }
}

const DONE = Promise.resolve()

/** One component during one request. */
export class Run extends Locals {
  readonly app: App
  readonly component: Component
  /** The memo of the snapshot to be taken. Features add to it, and carry over what they need from `previous`. */
  readonly memo: Memo
  /** Fields that features add to the reply. */
  readonly effects: Partial<Reply> = {}
  readonly errors: ErrorBag = {}
  /** Values other than state that the template's expressions can read in the first HTML. */
  readonly printable: Record<string, unknown> = {}
  /** The reply carries state but no view. */
  skipsRender = false
  /** No later call of this update is made, as after a redirect. */
  isHalted = false
  /** It has its own Vue app, so its markup is fenced off from its parent's. */
  isIsland = false
  /** This request's instances of the attributes that have hooks. */
  readonly attributes: Attribute[]
  /** What this request may call beside the class's own actions, such as a composable's `auth.signOut`. */
  extraActions?: Map<string, (...params: unknown[]) => unknown>
  readonly #defaults = new Map<string, unknown>()

  constructor(
    readonly exchange: Exchange,
    readonly definition: Definition,
    readonly id: string,
    /** The memo of the snapshot that it is restored from. Absent when it is being mounted. */
    readonly previous?: Memo,
    /** The run whose render is mounting or updating this one. */
    readonly parent?: Run,
  ) {
    super()
    this.app = exchange.app
    this.memo = { id, name: definition.name, key: previous?.key }
    this.component = construct(definition.Class, this)
    this.attributes = definition.active.map((use) =>
      Object.assign(use.create(), { component: this.component }),
    )
    for (const field of definition.fields.keys()) this.#defaults.set(field, this.get(field))
    this.app.hooks.emit('run:created', this)
  }

  get name(): string {
    return this.definition.name
  }

  get(field: string): unknown {
    return (this.component as unknown as Record<string, unknown>)[field]
  }

  set(field: string, value: unknown): void {
    ;(this.component as unknown as Record<string, unknown>)[field] = value
  }

  /** The value that the class gives a field. */
  defaultOf(field: string): unknown {
    return this.#defaults.get(field)
  }

  /** Converts what comes from outside to a field's type. */
  shapeOf(field: string): Shape {
    const declared = this.definition.fields.get(field)?.samples ?? []
    const [initial, current] = [this.defaultOf(field), this.get(field)]
    // An emptied field is null for a while. That does not make its type nullable.
    return new Shape(this.app.types, [initial, ...declared, ...(current == null ? [] : [current])])
  }

  /** Reports a developer's mistake that did not stop the request. In development the browser's console shows it too. */
  warn(problem: string): void {
    const message = `<${this.name}>: ${problem}`
    console.warn(`[LiVue] ${message}`)
    if (this.app.dev) (this.effects.warnings ??= []).push(message)
  }

  /** `props` are given on the first request only. */
  async authorize(props?: Props): Promise<void> {
    await this.app.hooks.emitAsync('run:filled', { run: this, isMounting: props !== undefined })
    if (!this.component.authorize) return
    const verdict: unknown = await this.component.authorize(props)
    // `undefined` allows, as an authorize() may refuse only by throwing. Other falsy values refuse: `user &&
    // user.isAdmin` can be null.
    if (!verdict && verdict !== undefined) {
      throw new LiVueError('component.forbidden', 'Its authorize() refused this request.', 403)
    }
  }

  /** Runs a phase's hooks on the attributes, then on the component. */
  phase(name: PhaseName, ...args: unknown[]): Promise<void> {
    return this.wrap(name, args, () => (this.hasCodeIn(name) ? this.#callHooks(name, args) : DONE))
  }

  async #callHooks(name: PhaseName, args: unknown[]): Promise<void> {
    if (this.attributes.length > 0) await this.callAttributes(name, args)
    await this.callComponent(name, args)
  }

  /** Runs custom steps as a phase, so that the features' wrappers can observe or halt them. */
  wrap(name: PhaseName, args: unknown[], steps: () => Promise<void>): Promise<void> {
    return this.app.steps.phase.of(this.definition).run({ run: this, name, args }, steps)
  }

  /** With `member`, only that member's attributes and the class's. Stops with false if a hook returns false. */
  async callAttributes(
    hook: PhaseName | 'calling' | 'called',
    args: unknown[],
    member?: string,
  ): Promise<boolean> {
    for (const attribute of this.attributes) {
      if (!attribute[hook] || (member !== undefined && attribute.name !== '' && attribute.name !== member))
        continue
      const result: unknown = await Reflect.apply(attribute[hook], attribute, args)
      if (hook === 'calling' && result === false) return false
    }
    return true
  }

  /**
   * Reads an optional member such as `head`, and calls it if it is a method. State or an action of that
   * name is ignored.
   */
  consult(member: string): unknown {
    if (this.definition.isDecorated(member)) return undefined
    const value = this.get(member)
    return typeof value === 'function' ? this.callComponent(member, []) : value
  }

  /** False if a phase is sure to run none of the application's hooks. */
  hasCodeIn(phase: PhaseName): boolean {
    return this.attributes.length > 0 || phase === 'updated' || phase in this.component
  }

  hasAction(method: string): boolean {
    return this.definition.methods.includes(method) || this.extraActions?.has(method) === true
  }

  callComponent(method: string, args: unknown[]): unknown {
    const member = this.extraActions?.get(method) ?? this.get(method)
    return typeof member === 'function' ? Reflect.apply(member, this.component, args) : undefined
  }
}

/** The run that a component instance belongs to. Features keep their per-request data there. */
export const runOf = (instance: Component): Run => ownerOf(instance) as Run
