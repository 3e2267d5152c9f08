export type Cleanup = () => void

type Listener<Payload> = (payload: Payload) => unknown

/** Named events that features listen to. Listeners run in the order they were added. */
export class Hooks<Events> {
  readonly #listeners: { [Name in keyof Events]?: Listener<Events[Name]>[] } = {}

  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): Cleanup {
    this.#listeners[name] = [...this.listeners(name), listener]
    return () => {
      this.#listeners[name] = this.listeners(name).filter((other) => other !== listener)
    }
  }

  listeners<Name extends keyof Events>(name: Name): Listener<Events[Name]>[] {
    return this.#listeners[name] ?? []
  }

  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    for (const listener of this.listeners(name)) listener(payload)
  }

  /** Waits for each listener before it calls the next. */
  async emitAsync<Name extends keyof Events>(name: Name, payload: Events[Name]): Promise<void> {
    for (const listener of this.listeners(name)) {
      const result = listener(payload)
      if (result) await (result as Promise<unknown>)
    }
  }
}

export type Wrapper<Input, Output> = (input: Input, next: () => Promise<Output>) => Promise<Output>

/** A step of the kernel that features can wrap, repeat or replace. The first wrapper added is the outermost. */
export class Step<Input, Output> {
  #wrappers: Wrapper<Input, Output>[] = []

  /** `isOutermost` is for a feature that loads late, and must still run before the wrappers that wait. */
  wrap(wrapper: Wrapper<Input, Output>, { isOutermost = false } = {}): Cleanup {
    this.#wrappers = isOutermost ? [wrapper, ...this.#wrappers] : [...this.#wrappers, wrapper]
    return () => {
      this.#wrappers = this.#wrappers.filter((other) => other !== wrapper)
    }
  }

  run(input: Input, step: () => Promise<Output>): Promise<Output> {
    const wrappers = this.#wrappers
    const from = (index: number): Promise<Output> => wrappers[index]?.(input, () => from(index + 1)) ?? step()
    return from(0)
  }
}
