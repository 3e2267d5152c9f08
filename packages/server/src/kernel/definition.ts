import type { Attribute } from './attribute.js'
import type { ComponentClass } from './component.js'
import { attributeUsesOf, type AttributeUse } from './decorator.js'

declare module './attribute.js' {
  interface Attribute {
    /** @internal Runs once per class, to change what the definition records about the member. */
    declare?(definition: Definition): void
    /** @internal Runs after every `declare`, and throws if the attribute conflicts with the class's others. */
    verify?(definition: Definition): void
  }
}

export interface Field {
  /** Encrypted in the snapshot, and hidden from the browser. */
  isGuarded: boolean
  /** Shown to the browser, which may not write it. */
  isReadOnly: boolean
  /** Values of the field's type, for when its default does not tell. */
  samples: unknown[]
}

export type AttributeKind<Kind extends Attribute = Attribute> = abstract new (...args: never[]) => Kind

const HOOKS = [
  'boot',
  'mount',
  'hydrate',
  'updating',
  'updated',
  'calling',
  'called',
  'rendering',
  'rendered',
  'dehydrate',
] as const

/** A class's attributes and its ancestors', without those that it overrides. */
function usesInForce(Class: object): AttributeUse[] {
  const parent: unknown = Object.getPrototypeOf(Class)
  if (typeof parent !== 'function') return attributeUsesOf(Class)
  const added = attributeUsesOf(Class).slice(attributeUsesOf(parent).length)
  const isOverridden = ({ member, declared }: AttributeUse): boolean =>
    declared.overrides === true &&
    added.some((use) => use.member === member && use.declared.constructor === declared.constructor)
  return [...usesInForce(parent).filter((use) => !isOverridden(use)), ...added]
}

/** What a component class exposes, read once from its attributes. */
export class Definition {
  readonly fields = new Map<string, Field>()
  /** The names that the browser may call, sorted. */
  readonly methods: string[] = []
  /** The attributes that have hooks, and so need an instance per request. */
  readonly active: AttributeUse[]
  /** An attribute needs the paths that a write has changed. */
  readsPaths = false
  readonly #uses: AttributeUse[]
  readonly #usesByKind = new Map<unknown, AttributeUse[]>()

  constructor(
    readonly name: string,
    readonly Class: ComponentClass,
  ) {
    this.#uses = usesInForce(Class)
    for (const { target, member, declared } of this.#uses) {
      if (!declared.exposes) continue
      if (target === 'property') this.fields.set(member, { isGuarded: false, isReadOnly: false, samples: [] })
      if (target === 'method' && !this.methods.includes(member)) this.methods.push(member)
    }
    for (const { declared } of this.#uses) declared.declare?.(this)
    for (const { declared } of this.#uses) declared.verify?.(this)
    this.methods.sort()
    this.active = this.#uses.filter(({ declared }) => HOOKS.some((hook) => declared[hook]))
  }

  /** Whether the member has any attribute. If so, it is never taken for an optional hook such as `head`. */
  isDecorated(member: string): boolean {
    return this.#uses.some((use) => use.member === member)
  }

  /** The attributes of one kind, on one member (`''` for the class) or on all. A subclass's come last. */
  attributes<Kind extends Attribute>(Kind: AttributeKind<Kind>, member?: string): Kind[] {
    let uses = this.#usesByKind.get(Kind)
    if (!uses) this.#usesByKind.set(Kind, (uses = this.#uses.filter((use) => use.declared instanceof Kind)))
    if (uses.length === 0) return []
    return uses.filter((use) => (member ?? use.member) === use.member).map((use) => use.declared as Kind)
  }
}
