import type { Definition } from '../kernel/definition.js'

/** Remembers what `read` finds in each class, so that a request pays one look-up for a feature it does not use. */
export function perClass<Found>(read: (definition: Definition) => Found): (definition: Definition) => Found {
  const found = new WeakMap<Definition, Found>()
  return (definition) => {
    if (!found.has(definition)) found.set(definition, read(definition))
    return found.get(definition) as Found
  }
}
