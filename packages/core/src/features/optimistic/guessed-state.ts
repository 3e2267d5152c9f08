import { computed, shallowRef } from 'vue'
import { mapValues, own, toPlain } from '../../../../protocol/src/values.js'
import type { Json, JsonObject } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../kernel/errors.js'
import type { Guesses } from '../../kernel/guesses.js'
import { assignChanged, mergeEdits } from '../../kernel/merge.js'
import type { Component, QueuedCall } from '../../kernel/types.js'
import { keepEdits, withoutGuesses } from './layers.js'

export type Guess = (state: JsonObject, args: Json[]) => void

/** The guesses of a component's pending calls, applied to its state in the order of the calls. */
export class GuessedState implements Guesses {
  readonly #guesses = new Map<QueuedCall, Guess>()
  /** The state before and after the guesses, when they were last applied. Any difference from `guessed` is the user's edit. */
  readonly #layers = shallowRef({ real: {} as JsonObject, guessed: {} as JsonObject })
  readonly #realState = computed(() => {
    const { real, guessed } = this.#layers.value
    return withoutGuesses(guessed, this.#read(), real) as JsonObject
  })

  constructor(readonly component: Component) {}

  get realState(): JsonObject {
    return this.#realState.value
  }

  add(call: QueuedCall, guess: Guess): void {
    const { component } = this
    const before = this.#read()
    const after = this.#apply(call, guess, before)
    if (!after) return
    const [real, guessed] = component.guesses
      ? [this.realState, this.#layers.value.guessed]
      : [before, before]
    this.#guesses.set(call, guess)
    this.#layers.value = { real, guessed: mergeEdits(before, after, guessed) as JsonObject }
    component.guesses = this
    this.#write(after)
  }

  /** Call when a call has ended. If a reply came, `lift` has already dropped its guess. */
  remove(call: QueuedCall): void {
    if (this.#guesses.delete(call)) this.lift()()
  }

  lift(): () => void {
    const { component } = this
    const [{ guessed }, shown] = [this.#layers.value, this.#read()]
    this.#write(this.realState)
    component.guesses = undefined
    for (const call of component.lastUpdate?.calls ?? []) this.#guesses.delete(call)
    return () => {
      const real = this.#read()
      let replayed = real
      for (const [call, guess] of this.#guesses) replayed = this.#apply(call, guess, replayed) ?? replayed
      // Set even with no guesses left, so that what has read `realState` reads the state again.
      this.#layers.value = { real, guessed: replayed }
      if (this.#guesses.size === 0) return
      component.guesses = this
      this.#write(keepEdits(guessed, shown, replayed, real) as JsonObject)
    }
  }

  /** Runs a guess on a copy, so that one which throws changes nothing. Its call goes ahead. */
  #apply({ method, params }: QueuedCall, guess: Guess, before: JsonObject): JsonObject | undefined {
    const { component } = this
    try {
      const state = structuredClone(before)
      guess(state, structuredClone(params))
      const unknown = Object.keys(state).find((field) => !Object.hasOwn(before, field))
      if (unknown === undefined) return mapValues(before, (_, field) => toPlain(state[field]))
      throw new Error(`"${unknown}" is no field that the browser has. Mark it with @State()`)
    } catch (cause) {
      const message = `@Optimistic() on ${method}() failed: ${cause instanceof Error ? cause.message : String(cause)}`
      component.runtime.report(new LiVueError('optimistic.failed', message, { cause }), component)
      return undefined
    }
  }

  #read(): JsonObject {
    const { confirmed, state } = this.component
    return mapValues(confirmed.value, (_, field) => toPlain(state[field]))
  }

  #write(values: JsonObject): void {
    for (const field in values) assignChanged(this.component.state, field, own(values, field))
  }
}
