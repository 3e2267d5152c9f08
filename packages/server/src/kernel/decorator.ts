import { LiVueError, describe } from '../errors.js'
import { memoize } from '../view/memoize.js'
import { Attribute, type AttributeTarget } from './attribute.js'
import { Component } from './component.js'

// Node 20 has no Symbol.metadata, and without it compiled decorators get none.
;(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata')

const LIFECYCLE =
  /^(authorize|boot|mount|hydrate|updating|updated|dehydrate|rendering|rendered|render|constructor)$/
const TARGET = /^(property|method|getter|class)$/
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

/** What a decorator is given under `experimentalDecorators`. */
interface LegacyArguments {
  property: [prototype: Component, name: string, descriptor?: undefined]
  method: [prototype: Component, name: string, descriptor: PropertyDescriptor]
  getter: [prototype: Component, name: string, descriptor: PropertyDescriptor]
  class: [Class: abstract new () => Component]
}

/** Works as a standard decorator, under `experimentalDecorators`, and as an entry of `static attributes`. */
export interface AttributeDecorator<Target extends AttributeTarget> {
  (value: unknown, context: Contexts[Target]): void
  (...legacy: LegacyArguments[Target]): void
  // TypeScript 5 counts a legacy method decorator's parameters, and counts the rest parameter above as one.
  (
    prototype: Component,
    name: string,
    descriptor: Target extends 'method' | 'getter' ? PropertyDescriptor : never,
  ): void
}

/** Where an attribute was written, in whichever style. */
interface Site {
  target: string
  name: string | symbol
  isOrdinary: boolean
  /** The key of the class's own list of attributes: the class, or its decorator metadata. */
  owner: object
}

/** The attributes written on one class, by the class or its decorator metadata. Filled while the class is defined. */
const usesOf = memoize((_owner: object): AttributeUse[] => [])

const isContext = (value: unknown): value is DecoratorContext =>
  value instanceof Object && 'kind' in value && 'addInitializer' in value

function siteOf([subject, second, descriptor]: unknown[]): Site {
  if (isContext(second)) {
    if (!second.metadata) {
      const message = `The decorator on "${String(second.name)}" was compiled without decorator metadata. Use TypeScript 5.2 or later, or turn on experimentalDecorators.`
      throw new LiVueError('attribute.metadata', message)
    }
    const isClass = second.kind === 'class'
    return {
      target: second.kind === 'field' ? 'property' : second.kind,
      name: second.name ?? '',
      isOrdinary: isClass || !(second.static || second.private),
      owner: second.metadata,
    }
  }
  const owner = (typeof subject === 'function' ? subject : (subject as object).constructor) as {
    name: string
  }
  if (second === undefined) return { target: 'class', name: owner.name, isOrdinary: true, owner }
  const { get, set, value } = (descriptor ?? {}) as PropertyDescriptor
  const target = get ? 'getter' : set ? 'setter' : typeof value === 'function' ? 'method' : 'property'
  return { target, name: second as string | symbol, isOrdinary: typeof subject !== 'function', owner }
}

function checkSite(label: string, targets: AttributeTarget[], site: Site, attribute: Attribute): void {
  const { target } = site
  const name = String(site.name)
  const fail = (problem: string): never => {
    throw new LiVueError(
      'attribute.misplaced',
      `@${label}() cannot stand on the ${target} "${name}": ${problem}`,
    )
  }
  if (!targets.includes(target as AttributeTarget))
    fail(`it belongs on a ${targets.join(' or a ')}. Move it there.`)
  const misplacement = attribute.explainMisplacement?.()
  if (misplacement) fail(misplacement)
  if (target === 'class') return
  if (!site.isOrdinary || typeof site.name !== 'string')
    fail('it needs an ordinary instance member. Remove `static` or `#`.')
  const isReserved = LIFECYCLE.test(name) || (target === 'property' && RESERVED_FIELD.test(name))
  if (attribute.exposes && isReserved)
    fail("that name is LiVue's own, and must not be exposed to the browser. Rename the member.")
}

/** Whether the arguments are those of a decorator, which means that `@State` was written for `@State()`. */
function isDecorating([first, second, ...rest]: unknown[], targets: AttributeTarget[]): boolean {
  if (isContext(second) || first instanceof Component) return true
  const isAlone = second === undefined && rest.length === 0
  return (
    isAlone &&
    targets.includes('class') &&
    typeof first === 'function' &&
    first.prototype instanceof Component
  )
}

/**
 * Makes a decorator of an attribute class. The decorator's arguments go to its constructor.
 * @example const Trim = defineAttribute(class Trim extends Attribute { hydrate() { … } }, 'property')
 */
export function defineAttribute<Args extends unknown[], Target extends AttributeTarget>(
  Class: new (...args: Args) => Attribute,
  ...targets: [Target, ...Target[]]
): (...args: Args) => AttributeDecorator<Target> {
  if (!(Class?.prototype instanceof Attribute) || !targets[0] || !targets.every((one) => TARGET.test(one))) {
    const message =
      "defineAttribute() takes a class that extends Attribute, then one or more of 'property', 'method', 'getter' and 'class'."
    throw new LiVueError('attribute.invalid', message)
  }
  const label = Class.name.replace(/^_|Attribute(\$?\d*)$/g, '')
  return (...args) => {
    if (isDecorating(args, targets))
      throw new LiVueError('attribute.uncalled', `@${label} must be called: write @${label}().`)
    return (...given: unknown[]) => {
      const site = siteOf(given)
      const member = site.target === 'class' ? '' : String(site.name)
      const create = (): Attribute => Object.assign(new Class(...args), { name: member })
      const declared = create()
      checkSite(label, targets, site, declared)

      const uses = usesOf(site.owner)
      // Decorators are applied from the bottom up, and their hooks should run in the order they are read.
      const first = uses.findIndex((use) => use.member === member)
      const use = { target: site.target as AttributeTarget, member, declared, create }
      uses.splice(first === -1 ? uses.length : first, 0, use)
    }
  }
}

const ownValue = (Class: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(Class, key)?.value

function findDescriptor(prototype: object | null, name: string): PropertyDescriptor | undefined {
  if (!prototype) return undefined
  return (
    Object.getOwnPropertyDescriptor(prototype, name) ?? findDescriptor(Object.getPrototypeOf(prototype), name)
  )
}

/**
 * Applies `static attributes` and `static classAttributes`, which stand in for decorators in plain JavaScript.
 * Runs once per class. Returns those attributes, with the ones from legacy decorators.
 */
const applyStatics = memoize((Class: { name: string; prototype: object }): AttributeUse[] => {
  const apply = (where: string, listed: unknown, ...given: unknown[]): void => {
    for (const decorator of [listed].flat().reverse()) {
      if (typeof decorator !== 'function') {
        const message = `${Class.name}.${where} holds ${describe(decorator)}. Give it attributes, such as State() or [Url(), Validate('required')].`
        throw new LiVueError('attribute.invalid', message)
      }
      Reflect.apply(decorator, undefined, given)
    }
  }
  const { prototype } = Class
  for (const [name, listed] of Object.entries(ownValue(Class, 'attributes') ?? {}))
    apply(`attributes.${name}`, listed, prototype, name, findDescriptor(prototype, name))
  apply('classAttributes', ownValue(Class, 'classAttributes') ?? [], Class)
  return usesOf(Class)
})

/** The attributes of a class, those of its ancestors first. */
export function attributeUsesOf(Class: object): AttributeUse[] {
  if (typeof Class !== 'function' || !(Class.prototype instanceof Component)) return []
  const metadata = ownValue(Class, Symbol.metadata)
  const own = [...(metadata ? usesOf(metadata) : []), ...applyStatics(Class)]
  return [...attributeUsesOf(Object.getPrototypeOf(Class)), ...own]
}
