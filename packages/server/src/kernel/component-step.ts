import { Step, type Wrapper } from '../../../protocol/src/hooks.js'
import type { AttributeKind } from './definition.js'
import { perClass } from './per-class.js'

/** A step of a component's request. Each class gets only the wrappers of the features that it uses. */
export class ComponentStep<Input, Output> {
  readonly #wrappers: [Wrapper<Input, Output>, AttributeKind?][] = []

  /** A class's list of wrappers is cached at its first request, so features must call `wrap` at start-up. */
  readonly of = perClass((definition): Step<Input, Output> => {
    const step = new Step<Input, Output>()
    for (const [wrapper, Kind] of this.#wrappers)
      if (!Kind || definition.attributes(Kind).length > 0) step.wrap(wrapper)
    return step
  })

  /** With `Kind`, only for classes that have such an attribute. The first wrapper added is the outermost. */
  wrap(wrapper: Wrapper<Input, Output>, Kind?: AttributeKind): void {
    this.#wrappers.push([wrapper, Kind])
  }
}
