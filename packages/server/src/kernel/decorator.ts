import { LiVueError } from '../errors.js'
import type { Attribute, AttributeTarget } from './attribute.js'
import type { Component } from './component.js'

// Node 20 has no Symbol.metadata, and without it compiled decorators get none.
;(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata')

const USES = Symbol.for('livue.attributes')
const LIFECYCLE =
  /^(authorize|boot|mount|hydrate|updating|updated|dehydrate|rendering|rendered|render|constructor)$/
const RESERVED_FIELD = /^(livue|context|__proto__|prototype|\$.*)$/

/** One attribute on one member. */
export interface AttributeUse {
  target: AttributeTarget
  member: string
  /** An instance that belongs to no request, which holds the attribute's arguments. */
  declared: Attribute
  create(): Attribute
}

interface Contexts {
  property: ClassFieldDecoratorContext<Component> & { static: false; private: false }
  method: ClassMethodDecoratorContext<Component> & { static: false; private: false }
  getter: ClassGetterDecoratorContext<Component> & { static: false; private: false }
  class: ClassDecoratorContext<abstract new () => Component>
}

export type AttributeDecorator<Target extends AttributeTarget> = (
  value: unknown,
  context: Contexts[Target],
) => void

function targetOf(context: DecoratorContext): string {
  return context.kind === 'field' ? 'property' : context.kind
}

function checkPlace(
  label: string,
  targets: AttributeTarget[],
  context: DecoratorContext,
  { exposes }: Attribute,
): void {
  const name = String(context.name)
  const fail = (problem: string): never => {
    throw new LiVueError(
      'attribute.misplaced',
      `@${label}() cannot stand on the ${targetOf(context)} "${name}": ${problem}`,
    )
  }
  if (!targets.includes(targetOf(context) as AttributeTarget))
    fail(`it belongs on a ${targets.join(' or a ')}. Move it there.`)
  if (context.kind === 'class') return
  if (context.static || context.private || typeof context.name !== 'string')
    fail('it needs an ordinary instance member. Remove `static` or `#`.')
  const isReserved = LIFECYCLE.test(name) || (context.kind === 'field' && RESERVED_FIELD.test(name))
  if (exposes && isReserved)
    fail("that name is LiVue's own, and must not be exposed to the browser. Rename the member.")
}

/**
 * Makes a decorator of an attribute class. The decorator's arguments go to its constructor.
 * @example const Trim = defineAttribute(class Trim extends Attribute { hydrate() { … } }, 'property')
 */
export function defineAttribute<Args extends unknown[], Target extends AttributeTarget>(
  Class: new (...args: Args) => Attribute,
  ...targets: [Target, ...Target[]]
): (...args: Args) => AttributeDecorator<Target> {
  const label = Class.name.replace(/^_|Attribute\d*$/g, '')
  return (...args) => {
    const second: unknown = args[1]
    if (second instanceof Object && 'kind' in second && 'addInitializer' in second) {
      throw new LiVueError('attribute.uncalled', `@${label} must be called: write @${label}().`)
    }
    return (_value, given) => {
      const context = given as DecoratorContext
      const member = context.kind === 'class' ? '' : String(context.name)
      const create = (): Attribute => Object.assign(new Class(...args), { name: member })
      const declared = create()
      checkPlace(label, targets, context, declared)

      // Metadata inherits from the parent class, whose list must stay as it is.
      const metadata = context.metadata as Record<symbol, AttributeUse[] | undefined>
      const uses = Object.hasOwn(metadata, USES) ? (metadata[USES] as AttributeUse[]) : (metadata[USES] = [])
      // Decorators are applied from the bottom up, and their hooks should run in the order they are read.
      const first = uses.findIndex((use) => use.member === member)
      uses.splice(first === -1 ? uses.length : first, 0, {
        target: targetOf(context) as AttributeTarget,
        member,
        declared,
        create,
      })
    }
  }
}

/** The attributes of a class, those of its ancestors first. */
export function attributeUsesOf(Class: object): AttributeUse[] {
  const parent: unknown = Object.getPrototypeOf(Class)
  const inherited = typeof parent === 'function' ? attributeUsesOf(parent) : []
  const metadata = Object.hasOwn(Class, Symbol.metadata)
    ? (Reflect.get(Class, Symbol.metadata) as Record<symbol, AttributeUse[]> | null)
    : null
  return [...inherited, ...(metadata && Object.hasOwn(metadata, USES) ? (metadata[USES] ?? []) : [])]
}
