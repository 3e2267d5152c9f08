import { LiVueError, describe } from '../errors.js'
import type { Placement } from '../view/placement.js'
import { hyphenate } from '../view/vue-internals.js'
import { extendsComponent, type ComponentClass } from './component.js'
import { Definition } from './definition.js'

/** The application's components. A snapshot names its class, so every process needs the same list. */
export class Registry {
  readonly #byName = new Map<string, Definition>()
  readonly #byClass = new Map<unknown, Definition>()

  constructor(components: Record<string, ComponentClass> = {}) {
    if (Array.isArray(components)) {
      const message = 'components is a list. Give each class a name: { components: { counter: Counter } }.'
      throw new LiVueError('component.invalid', message)
    }
    for (const [name, Class] of Object.entries(components)) this.add(name, Class)
  }

  add(name: string, Class: ComponentClass): void {
    if (!extendsComponent(Class)) {
      throw new LiVueError(
        'component.invalid',
        `components["${name}"] is ${describe(Class)}. Give a class that extends Component from livue/server.`,
      )
    }
    const definition = new Definition(name, Class)
    this.#byName.set(name, definition)
    // `components: { TodoList }` also answers to <livue:todo-list />.
    if (!this.#byName.has(hyphenate(name))) this.#byName.set(hyphenate(name), definition)
    if (!this.#byClass.has(Class)) this.#byClass.set(Class, definition)
  }

  find(target: Placement['target']): Definition | undefined {
    return typeof target === 'string' ? this.#byName.get(target) : this.#byClass.get(target)
  }

  classes(): ComponentClass[] {
    return [...this.#byClass.keys()] as ComponentClass[]
  }

  nameOf(target: Placement['target']): string {
    return this.find(target)?.name ?? (typeof target === 'string' ? target : target.name)
  }

  /** The message for a component that is not here. */
  explainMissing(target: Placement['target']): string {
    const name = this.nameOf(target)
    const known =
      [...new Set([...this.#byName.values()].map((definition) => definition.name))].join(', ') || 'none'
    return `No component "${name}" is registered. Add it to createLiVue({ components }), or correct the name. Registered: ${known}.`
  }
}
