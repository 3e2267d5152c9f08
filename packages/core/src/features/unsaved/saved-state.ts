import { shallowReactive, shallowRef } from 'vue'
import { isSame, toPlain } from '../../../../protocol/src/values.js'
import type { Json, JsonObject } from '../../../../protocol/src/wire.js'
import { mergeEdits } from '../../kernel/merge.js'
import { realStateOf } from '../../kernel/guesses.js'
import { getPath, setPath } from '../../kernel/paths.js'
import type { Component, Update } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import { bindingsOf, type BoundPaths } from './bindings.js'
import { overlaps } from './state.js'

/** An element with `v-confirm-leave`. */
export interface LeaveGuard {
  element: Element
  /** The value of its expression, if it has one. */
  override?: boolean
  /** Includes what it has bound earlier, such as the fields of a wizard's hidden steps. */
  bindings: BoundPaths
}

/** A copy of `values` in which `paths` are as in `source`. */
function withPaths(values: JsonObject, paths: Iterable<string>, source: JsonObject): JsonObject {
  const copy = toPlain(values) as JsonObject
  for (const path of paths) setPath(copy, path, getPath(source, path) ?? null)
  return copy
}

/** A component's state as it was last saved. `confirmed` cannot tell that, because a live sync changes it too. */
export class SavedState {
  readonly guards = shallowReactive(new Map<Element, LeaveGuard>())
  readonly #saved = shallowRef<JsonObject>({})
  /** The server's state before the reply that is being received. */
  #confirmed: JsonObject

  constructor(readonly host: Component) {
    this.#confirmed = host.confirmed.value
    this.#saved.value = toPlain(host.snapshot.value ? host.confirmed.value : host.state) as JsonObject
  }

  /** Whether a guarded form has changes. With no guard, the whole component counts as the form. */
  get hasChanges(): boolean {
    const { host, guards } = this
    // Read first: this makes a template depend on the state even before there are vnodes to look at.
    if (isSame(toPlain(realStateOf(host)), this.#saved.value)) return false
    if (guards.size === 0) return this.differsIn(bindingsOf(host, host.el))
    return [...guards.values()].some(({ bindings }) => this.differsIn(bindings))
  }

  differsIn({ inside, outside, hasUnknown }: BoundPaths): boolean {
    const [state, saved] = [toPlain(realStateOf(this.host)) as JsonObject, this.#saved.value]
    // Any field may be behind an unknown binding. Asking once too often is better than losing an edit.
    if (hasUnknown) return !isSame(withPaths(state, outside, saved), withPaths(saved, outside, saved))
    return [...inside].some(
      (path) => !isSame((getPath(state, path) ?? null) as Json, (getPath(saved, path) ?? null) as Json),
    )
  }

  /**
   * A form's submit was answered, and left the state as `values`. It saved the form's fields, unless there
   * are `errors` that are not about other controls. Returns whether it did.
   */
  noteSubmit(form: Element, values: JsonObject, errors: string[], update?: Update): boolean {
    const bindings = bindingsOf(this.host, form)
    const { inside, outside } = bindings
    // Guards remember the fields that are hidden at the moment.
    for (const guard of this.guards.values()) {
      const isOwn = overlaps(guard.element, form)
      bindings.hasUnknown ||= isOwn && guard.bindings.hasUnknown
      for (const path of guard.bindings.inside)
        if (!inside.has(path) && !outside.has(path)) (isOwn ? inside : outside).add(path)
    }
    const isElsewhere = (key: string): boolean =>
      [...outside].some((path) => `${key}.`.startsWith(`${path}.`))
    if (!errors.every(isElsewhere)) return false
    this.#confirmed = this.host.confirmed.value
    const saved = (
      update ? mergeEdits(update.sent, values, this.#saved.value) : this.#saved.value
    ) as JsonObject
    this.#saved.value = bindings.hasUnknown
      ? withPaths(values, outside, saved)
      : withPaths(saved, inside, values)
    return true
  }

  /** Takes in what the server changed in a reply that saved nothing. */
  noteReply(update?: Update): void {
    const { host, guards } = this
    const [saved, confirmed] = [this.#saved.value, host.confirmed.value]
    const before = update?.sent ?? this.#confirmed
    this.#confirmed = confirmed
    const actions = update?.calls.filter(({ method, background }) => method && !background) ?? []
    const isInForm = ({ origin }: { origin?: Element }): boolean =>
      !!origin && [origin.closest('form'), ...guards.keys()].some((form) => form?.contains(origin))
    // An action of the form, such as "add a row", edits it.
    if (actions.some(isInForm)) return
    // An action elsewhere, such as "open this record", loads values. So does a poll, but not over an edit.
    this.#saved.value = (
      actions.length > 0 ? mergeEdits(before, confirmed, saved) : mergeEdits(before, saved, confirmed)
    ) as JsonObject
  }
}

export const savedStateOf = ownedState((host: Component) => new SavedState(host))
