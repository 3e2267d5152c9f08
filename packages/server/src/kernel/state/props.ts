import { LiVueError } from '../../errors.js'
import type { Run } from '../run.js'
import { Shape, Unconvertible } from './convert.js'

/** A prop as its field takes it. Text is converted as a write from the browser is, so `count="10"` gives a number. */
export function convertProp(run: Run, field: string, prop: unknown): unknown {
  if (typeof prop !== 'string') return prop
  const declared = run.definition.fields.get(field)?.samples ?? []
  try {
    return new Shape(run.app.types, [run.defaultOf(field), ...declared]).convert(prop, field)
  } catch (error) {
    if (!(error instanceof Unconvertible || error instanceof LiVueError)) throw error
    // The text may come from an address, and `mount()` may want to answer it with a 404.
    if (run.app.dev)
      run.warn(
        `The prop "${field}" is text that does not fit its field, so the field holds that text. Pass a value with :${field}="…".`,
      )
    return prop
  }
}
