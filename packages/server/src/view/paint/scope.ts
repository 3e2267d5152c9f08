import { isRecord } from '../../../../protocol/src/values.js'

/** The object that a template's free names are read from. Reading a name that only the browser has throws. */
export type Scope = Record<string, unknown>

/** What reading such a name throws. It is not an `Error`, whose stack trace would be slow to make. */
const BROWSER_ONLY = Symbol('browser only')

/** A scope whose names are all looked up by `find`, which returns the object that has the name. */
function openScope(find: (name: string) => Scope | undefined): Scope {
  return new Proxy<Scope>(
    {},
    {
      get(_, name) {
        if (typeof name !== 'string') return undefined
        const holder = find(name)
        if (!holder) throw BROWSER_ONLY
        return holder[name]
      },
    },
  )
}

/** A scope with no names. */
export const EMPTY_SCOPE = openScope(() => undefined)

/** Adds names to a scope. Getters stay getters, and their `this` is the whole scope, as in the browser. */
export function withNames(outer: Scope, names: object): Scope {
  return Object.create(outer, Object.getOwnPropertyDescriptors(names)) as Scope
}

/** A component's scope: its own names, then those that `findGlobal` knows, such as a plugin's `$t`. */
export function componentScope(names: Scope, findGlobal?: (name: string) => Scope | undefined): Scope {
  return withNames(findGlobal ? openScope(findGlobal) : EMPTY_SCOPE, names)
}

/** The scope inside an `x-data` element. If only the browser can work its data out, that may shadow any name. */
export function regionScope(outer: Scope, data: (scope: Scope) => unknown): Scope {
  try {
    const names = data(outer)
    return isRecord(names) ? withNames(outer, names) : EMPTY_SCOPE
  } catch {
    return EMPTY_SCOPE
  }
}
