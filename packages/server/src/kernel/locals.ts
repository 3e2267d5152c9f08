/** The key of a value that a feature keeps on an app, an exchange or a run. It is also the function that creates the value. */
export type Local<Value, Owner> = (owner: Owner) => Value

/** Holds features' own data, so that the data lives exactly as long as its owner. */
export class Locals {
  #values?: Map<unknown, unknown>

  /** This object's value for the key, created on first use. */
  local<Value>(key: Local<Value, this>): Value {
    this.#values ??= new Map()
    let value = this.#values.get(key) as Value
    if (value === undefined && !this.#values.has(key)) this.#values.set(key, (value = key(this)))
    return value
  }
}
