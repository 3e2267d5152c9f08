import type { Definition } from './definition.js'

/** Remembers what `read` finds in each class, so that a request pays one look-up for a feature it does not use. */
export function perClass<Found>(read: (definition: Definition) => Found): (definition: Definition) => Found {
  const found = new WeakMap<Definition, [Found]>()
  return (definition) => {
    let entry = found.get(definition)
    if (!entry) found.set(definition, (entry = [read(definition)]))
    return entry[0]
  }
}
