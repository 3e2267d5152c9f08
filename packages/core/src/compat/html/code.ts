import { LiVueError } from '../../kernel/errors.js'
import type { Scope } from '../../kernel/scope.js'
import { ownedState } from '../../support/owned-state.js'

const CACHE_SIZE = 2000

/** A slice keeps its whole string alive. This copy does not, so one row cannot pin a reply in memory. */
export const detach = (text: string): string => ` ${text}`.slice(1)

/** Remembers the latest results of `make`. Elements hold on to the results that they use, so eviction never makes them compile again. */
export function cached<Result>(make: (text: string) => Result, size = CACHE_SIZE): (text: string) => Result {
  let recent = new Map<string, Result>()
  let older = recent
  return (text) => {
    let result = recent.get(text)
    if (result === undefined) {
      text = detach(text)
      result = older.get(text) ?? make(text)
      if (recent.size >= size / 2) [older, recent] = [recent, new Map()]
      recent.set(text, result)
    }
    return result
  }
}

export type Compiled = (scope: Scope, ...args: unknown[]) => unknown

/** Compiles a function body whose free names are read from a scope. Its other arguments are `$event` and `$$rest`. */
export const compile = cached((body): Compiled => {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- plain HTML is a template, and this is its code
    return new Function('$$s', '$event', '...$$rest', `with($$s){${body}\n}`) as Compiled
  } catch (cause) {
    if (cause instanceof SyntaxError) throw cause
    throw new LiVueError(
      'csp.eval',
      "Plain HTML (x-data, or another server's components) needs 'unsafe-eval' in this page's script-src policy. Allow it, or move the markup into a server component.",
      { cause },
    )
  }
})

function isGlobal(name: string): boolean {
  try {
    // An element's id makes a global too, which a template never means.
    return Object.hasOwn(window, name) || !(compile(`return ${name}`)({}) instanceof Element)
  } catch {
    return false
  }
}

/** A scope for `with`. The page's globals can be read in it, and an unknown name gives `undefined` instead of throwing. */
export const openScope = ownedState(
  (scope: Scope): Scope =>
    new Proxy(scope, {
      has: (_, name: string) => !/^\$(\$|event$)/.test(name) && (name in scope || !isGlobal(name)),
    }),
)
