import { isPrototypeKey } from '../../../protocol/src/values.js'
import { isPlainObject } from '../kernel/state/types.js'

/** The keys that lead to a value. In a pattern, `*` stands for every key. */
export type Path = string[]

export const toPath = (text: string): Path => (text === '' ? [] : text.split('.'))

/** Whether `path` is at or under what `pattern` names. */
export const isWithin = (path: Path, pattern: Path): boolean =>
  pattern.length <= path.length && pattern.every((key, index) => key === '*' || key === path[index])

/** Sets as arrays, for a caller that reads many paths. Copying a Set for each of its items would be quadratic. */
export type Listed = Map<Set<unknown>, unknown[]>

function readKey(holder: unknown, key: string, listed?: Listed): unknown {
  if (typeof holder !== 'object' || holder === null || isPrototypeKey(key)) return undefined
  if (holder instanceof Set) {
    const items = listed?.get(holder) ?? [...holder]
    listed?.set(holder, items)
    return items[Number(key)]
  }
  if (holder instanceof Map) return holder.get(key) ?? holder.get(Number(key))
  return isPlainObject(holder) && !Object.hasOwn(holder, key) ? undefined : Reflect.get(holder, key)
}

export const readPath = (data: unknown, path: Path, listed?: Listed): unknown =>
  path.reduce((holder, key) => readKey(holder, key, listed), data)

function keysOf(holder: unknown): string[] {
  if (holder instanceof Map) return [...holder.keys()].map(String)
  if (holder instanceof Set) return Object.keys([...holder])
  return typeof holder === 'object' && holder !== null ? Object.keys(holder) : []
}

/** The paths that a pattern names in this data. A `*` matches nothing in a list for which `isOpen` returns false. */
export function expand(data: unknown, pattern: Path, isOpen?: (path: Path) => boolean): Path[] {
  const listed: Listed = new Map()
  return pattern.reduce<Path[]>(
    (paths, key) =>
      paths.flatMap((path) =>
        (key !== '*' ? [key] : isOpen?.(path) === false ? [] : keysOf(readPath(data, path, listed))).map(
          (last) => [...path, last],
        ),
      ),
    [[]],
  )
}

/** Builds an object that has only these values, in lists where the data has lists. */
export function assemble(data: object, values: { path: Path; value: unknown }[]): Record<string, unknown> {
  const result: Record<string, unknown> = {}
  const listed: Listed = new Map()
  const made = new Set<unknown>()
  for (const { path, value } of values.toSorted((a, b) => a.path.length - b.path.length)) {
    if (value === undefined || path.some(isPrototypeKey)) continue
    if (path.length === 0) Object.assign(result, value)
    let holder = result
    for (const [index, key] of path.entries()) {
      const present = Object.hasOwn(holder, key) ? holder[key] : undefined
      if (index === path.length - 1) holder[key] = value
      else if (!made.has(present)) {
        // A copy, so that the state is never written to.
        const model = present ?? readPath(data, path.slice(0, index + 1), listed)
        holder[key] = Object.assign(Array.isArray(model) || model instanceof Set ? [] : {}, present)
        made.add(holder[key])
      }
      holder = holder[key] as Record<string, unknown>
    }
  }
  return result
}
