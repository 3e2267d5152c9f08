export interface Attachment<Owner extends object, Value> {
  get(owner: Owner): Value | undefined
  attachTo(owner: Owner, value: Value): Value
}

/**
 * A hidden property for an object that has no `local()`, such as a standard `Request` or one of Node's.
 * The value lives on that object, and is collected with it.
 */
export function attachment<Owner extends object, Value>(name: string): Attachment<Owner, Value> {
  const key = Symbol(name)
  return {
    get: (owner) => (owner as { [key]?: Value } | undefined)?.[key],
    attachTo(owner, value) {
      Object.defineProperty(owner, key, { value, configurable: true })
      return value
    },
  }
}
