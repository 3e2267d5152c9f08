/**
 * Declares state that belongs to an object, usually the runtime, and returns its accessor. The state
 * is created on first use and is collected with its owner. A feature's eager and on-demand files
 * share state through this, so that no module holds any.
 * @example const activityOf = ownedState((_runtime: Runtime) => ({ count: 0 }))
 */
export function ownedState<Owner extends object, State>(
  create: (owner: Owner) => State,
): (owner: Owner) => State {
  const states = new WeakMap<Owner, State>()
  return (owner) => {
    if (!states.has(owner)) states.set(owner, create(owner))
    return states.get(owner) as State
  }
}
