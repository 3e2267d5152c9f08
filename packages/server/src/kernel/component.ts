import { LiVueError, describe } from '../errors.js'
import type { View } from '../view/html.js'
import { Placement, type ChildOptions, type Props } from '../view/placement.js'
import type { Context } from './context.js'

type MaybePromise<Value> = Value | Promise<Value>

/** The part of a `Run` that a component reads itself. */
interface Owner {
  exchange: { context: Context }
}

/**
 * Set only while `construct` is on the stack, as Vue's `currentInstance` is during `setup`. An application's
 * constructor takes no arguments, so there is no other way to reach its field initialisers.
 */
let constructing: Owner | undefined

const READ_OWNER = Symbol('read owner')

/**
 * A server component. Only members with an attribute are exposed: `@State()` fields and
 * `@Action()` methods. Any other member lives for one request and never leaves the server.
 */
export abstract class Component {
  // Set before the subclass's fields, so that their initialisers can read the context. It is a field because
  // a WeakMap would keep every request's objects alive until a full garbage collection.
  readonly #owner = constructing

  /** @internal */
  static [READ_OWNER](instance: Component): Owner | undefined {
    return #owner in instance ? instance.#owner : undefined
  }

  constructor() {
    constructing = undefined
  }

  /** What the `context(request)` option returned. */
  get context(): Context {
    return ownerOf(this).exchange.context
  }

  abstract render(): MaybePromise<View>

  /**
   * Runs first on every request, once props or the snapshot have filled the state. Return false to refuse.
   * `undefined` allows, so write `user?.isAdmin === true`.
   */
  authorize?(props?: Props): MaybePromise<boolean | void>
  /** Runs on every request. */
  boot?(): unknown
  /** Runs on the first request only. */
  mount?(props: never): unknown
  /** Runs on every later request, before the browser's changes are applied. */
  hydrate?(): unknown
  /** Runs before a field takes the browser's value. */
  updating?(field: string, value: unknown): unknown
  /**
   * Runs after it has, with the paths that changed, such as `form.title`. `updatedTitle(value)` does the same
   * for one field, and `updatedFormTitle(value, path)` for one path.
   */
  updated?(field: string, value: unknown, paths?: string[]): unknown
  rendering?(): unknown
  rendered?(view: View): unknown
  /** Runs last, before the snapshot is taken. */
  dehydrate?(): unknown
}

export type ComponentClass<Instance extends Component = Component> = new () => Instance

/** What a mixin such as `UsePagination` takes, and what it gives. */
export type Mixable = typeof Component
// oxlint-disable-next-line typescript/no-explicit-any -- only this signature makes TypeScript merge the two instance types
export type Extended<Base extends Mixable, Members> = Base & (abstract new (...args: any[]) => Members)

export const extendsComponent = (value: unknown): boolean =>
  typeof value === 'function' && value.prototype instanceof Component

export function checkMixable(mixin: string, Base: unknown): void {
  if (Base === Component || extendsComponent(Base)) return
  const message = `${mixin}() was given ${describe(Base)}. It is a mixin: write class Mine extends ${mixin}(Component) { … }.`
  throw new LiVueError('component.invalid', message)
}

/** The props of a component: what its `mount` declares, and any of its fields. */
export type PropsOf<Instance extends Component> = Partial<FieldsOf<Instance>> & MountProps<Instance>
export type FieldsOf<Instance> = {
  [
    Key in keyof Instance as Key extends keyof Component
      ? never
      : Instance[Key] extends (...args: never[]) => unknown
        ? never
        : Key
  ]: Instance[Key]
}
type MountProps<Instance> = Instance extends { mount(props: infer Declared): unknown } ? Declared : unknown

/**
 * Places a child component, with its props checked by the type checker.
 * @example html`<ul>${stops.map((stop) => component(Stop, { stop }, { key: stop.id }))}</ul>`
 */
export function component<Instance extends Component>(
  target: ComponentClass<Instance>,
  props?: PropsOf<Instance>,
  options?: ChildOptions,
): Placement {
  return new Placement(target, props as Props | undefined, options)
}

export function construct(Class: ComponentClass, owner: Owner): Component {
  constructing = owner
  try {
    return new Class()
  } finally {
    constructing = undefined
  }
}

/** What `construct` was given for this instance. Features use `runOf`, which has the full type. */
export function ownerOf(instance: Component): Owner {
  const owner = Component[READ_OWNER](instance)
  if (!owner)
    throw new Error(
      `${instance.constructor.name} was made with \`new\`, so it has no request. Place it in a view instead.`,
    )
  return owner
}

/** Gives every component the methods that a feature declares by augmenting `Component`. */
export function extendComponent(members: Partial<Component> & ThisType<Component>): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(Component.prototype, name, { ...descriptor, enumerable: false })
  }
}
