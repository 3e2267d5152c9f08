import { createHash } from 'node:crypto'
import { toPlain, isPrototypeKey } from '../../../protocol/src/values.js'
import { LiVueError, describe } from '../errors.js'
import type { Run } from '../kernel/run.js'
import { isPlainObject } from '../kernel/state/types.js'
import { readPath, type Path } from './paths.js'

/** Whether `holder` has the key, even if its value is undefined. */
function has(holder: unknown, key: string): boolean {
  if (typeof holder !== 'object' || holder === null || isPrototypeKey(key)) return false
  return holder instanceof Map || holder instanceof Set
    ? readPath(holder, [key]) !== undefined
    : key in holder
}

/** Whether the browser chooses the keys at this path, as it does in state whose default is `{}` or `[]`. */
function isOpenState(run: Run, [field = '', ...keys]: Path): boolean {
  const declared = run.definition.fields.get(field)
  if (!declared || declared.isGuarded || declared.isReadOnly) return false
  const initial = toPlain(readPath(run.defaultOf(field), keys))
  return initial === null || (typeof initial === 'object' && Object.keys(initial).length === 0)
}

/** The first part of a value whose JSON would not tell it from other values, such as a promise or a method. */
function findOpaque(value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return value
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return undefined
  const isCollection = value instanceof Map || value instanceof Set || Array.isArray(value)
  const parts: unknown[] = isCollection ? [...value] : Object.values(value)
  if (value instanceof Promise || (parts.length === 0 && !isCollection && !isPlainObject(value))) return value
  // An object's methods are not part of its value.
  return parts
    .filter((part) => typeof part !== 'function')
    .map(findOpaque)
    .find(Boolean)
}

/** A placeholder that read as nothing for everyone would give all users one key, so it is an error. */
export function placeholderValue(run: Run, path: Path, fail: (problem: string) => never): unknown {
  let value: unknown = run.component
  for (const [depth, key] of path.entries()) {
    // `{context.user.id}` is null for a visitor whose `user` is null.
    if (value == null) return null
    if (!has(value, key)) {
      const holder = path.slice(0, depth)
      if (isOpenState(run, holder)) return null
      fail(
        depth === 0
          ? 'which is no field or getter of the component. Correct the name.'
          : `but ${holder.join('.')} has no "${key}". Correct the name, or set it to null where it has no value.`,
      )
    }
    value = readPath(value, [key])
  }
  const opaque = findOpaque(value)
  return opaque === undefined
    ? value
    : fail(`which holds ${describe(opaque)}. That would be the same key for everyone, so name an id instead.`)
}

/** In slices, since V8 keeps several objects for each match until a replacement ends. */
const escapeBraces = (text: string): string =>
  text.replace(/[^]{1,4096}/g, (slice) => slice.replace(/[\\{}]/g, '\\$&'))

/** Puts the component's values in place of `{field}` and `{field.inner}`. */
export function fillPlaceholders(run: Run, pattern: string): string {
  const fail = (problem: string): never => {
    throw new LiVueError('attribute.placeholder', `The key "${pattern}" ${problem}`)
  }
  return pattern.replace(/\{([^{}]+)\}|[{}]/g, (_, text?: string) => {
    if (text === undefined) return fail('has a brace that is no part of a placeholder. Write {field}.')
    const value = toPlain(
      placeholderValue(run, text.split('.'), (problem) => fail(`names {${text}}, ${problem}`)),
    )
    // A user who is called "null" must not share the key of those who have no name.
    if (value === 'null') return '{\\null}'
    const shown = typeof value === 'object' ? JSON.stringify(value) : String(value)
    // Wrapped in braces, with its own escaped, so that adjacent values such as "a", "bc" and "ab", "c" differ.
    return `{${escapeBraces(shown)}}`
  })
}

/** A store key of fixed length, whatever a user has put in its parts. */
export function storeKey(kind: string, ...parts: unknown[]): string {
  return `${kind}:${createHash('sha256').update(JSON.stringify(parts)).digest('base64url')}`
}
