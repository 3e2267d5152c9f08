import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'

export const leavingOf = ownedState((_runtime: Runtime) => ({
  /** The latest submit, until the user does something else or a call has taken it for its own. */
  submit: undefined as { form: Element; event: Event } | undefined,
  /** Guarded elements that the page may leave without a question, until the user does something else. */
  released: new Set<Element>(),
  /** The forms whose submit to a route is under way. Its answer may redirect before it ends. */
  sending: new Map<object, Element>(),
}))

/** A guard may be on the form, around it or on a part of it. A form's fields can hide its own `contains`. */
export const overlaps = (guarded: Element, form?: Element): boolean =>
  !!form && (Node.prototype.contains.call(guarded, form) || Node.prototype.contains.call(form, guarded))
