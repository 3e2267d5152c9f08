import { memoize } from '../view/memoize.js'
import type { Definition } from './definition.js'

/** Caches what `read` finds in each class, so that a request pays one look-up for a feature that it does not use. */
export function perClass<Found>(read: (definition: Definition) => Found): (definition: Definition) => Found {
  const entryOf = memoize((definition: Definition) => ({ found: read(definition) }))
  return (definition) => entryOf(definition).found
}
