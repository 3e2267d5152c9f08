import { Step, type Wrapper } from '../../../core/src/shared/hooks.js'
import type { AttributeKind, Definition } from './definition.js'

/** A step in a component's request. A class passes only the wrappers of the features that it uses. */
export class ComponentStep<Input, Output> {
  readonly #wrappers: [Wrapper<Input, Output>, AttributeKind?][] = []
  #byClass = new WeakMap<Definition, Step<Input, Output>>()

  /** With `Kind`, only for classes that have such an attribute. The first wrapper added is the outermost. */
  wrap(wrapper: Wrapper<Input, Output>, Kind?: AttributeKind): void {
    this.#wrappers.push([wrapper, Kind])
    this.#byClass = new WeakMap()
  }

  of(definition: Definition): Step<Input, Output> {
    let step = this.#byClass.get(definition)
    if (step) return step
    this.#byClass.set(definition, (step = new Step()))
    for (const [wrapper, Kind] of this.#wrappers)
      if (!Kind || definition.attributes(Kind).length > 0) step.wrap(wrapper)
    return step
  }
}
