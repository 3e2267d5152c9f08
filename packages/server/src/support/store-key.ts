import { createHash } from 'node:crypto'
import { toPlain } from '../../../protocol/src/values.js'
import { LiVueError } from '../errors.js'
import type { Run } from '../kernel/run.js'
import { readPath } from './paths.js'

/** Puts the component's values in place of `{field}` and `{field.inner}`. */
export function fillPlaceholders(run: Run, pattern: string): string {
  return pattern.replace(/\{([^{}]+)\}/g, (_, text: string) => {
    const path = text.split('.')
    if (!((path[0] ?? '') in run.component)) {
      throw new LiVueError(
        'attribute.placeholder',
        `The key "${pattern}" names {${text}}, which is no field or getter of the component. Correct the name.`,
      )
    }
    const value = toPlain(readPath(run.component, path))
    const shown = typeof value === 'object' ? JSON.stringify(value) : String(value)
    // Wrapped in braces, with its own escaped, so that adjacent values such as "a", "bc" and "ab", "c" differ.
    return `{${shown.replace(/[\\{}]/g, '\\$&')}}`
  })
}

/** A store key of fixed length, whatever a user has put in its parts. */
export function storeKey(kind: string, ...parts: unknown[]): string {
  return `${kind}:${createHash('sha256').update(JSON.stringify(parts)).digest('base64url')}`
}
