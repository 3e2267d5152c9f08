/**
 * Caches a pure function's result for as long as its first argument lives. `hint` is only for the
 * first call, and must not change what the result means.
 */
export function memoize<Key extends object, Result extends object, Hint = void>(
  create: (key: Key, hint: Hint) => Result,
): (key: Key, hint: Hint) => Result {
  const results = new WeakMap<Key, Result>()
  return (key, hint) => {
    let result = results.get(key)
    if (!result) results.set(key, (result = create(key, hint)))
    return result
  }
}
