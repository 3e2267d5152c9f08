import type { DirectiveNode } from '@vue/compiler-dom'
import { isGloballyAllowed } from '../vue-internals.js'
import { holes } from '../../../../protocol/src/holes.js'
import type { WireView } from '../../../../protocol/src/wire.js'
import { codeOf } from '../../../../protocol/src/syntax/nodes.js'
import { HOLES, VALUES } from '../compile/dynamics.js'
import { memoize } from '../memoize.js'

/** The result of an expression that only the browser can work out, such as one that uses `@script`. */
export const UNKNOWN = Symbol('unknown')

export type Names = Record<string, unknown>
type Compiled = (names: Names, values: WireView, readers: typeof holes) => unknown

const compiled = memoize(
  (_: object, code: () => string) =>
    // oxlint-disable-next-line typescript/no-implied-eval -- the template's static text is the developer's code
    new Function('$$n', VALUES, HOLES, `with ($$n) return (${code()}\n)`) as Compiled,
)

/** What expressions can read on the server. Any other name makes the expression unknown. */
export function createNames(known: Names): Names {
  return new Proxy(known, {
    has: (_, name) =>
      typeof name === 'string' &&
      !name.startsWith('$$') &&
      (Object.hasOwn(known, name) || name === 'console' || !isGloballyAllowed(name)),
    get(_, name) {
      if (typeof name !== 'string') return undefined
      if (!Object.hasOwn(known, name)) throw UNKNOWN
      return known[name]
    },
    set: () => true,
  })
}

/** Runs `code` once compiled for `node`. A throw is left for the browser to report, with its real scope. */
export function evaluateCode(node: object, code: () => string, names: Names, values: WireView): unknown {
  try {
    return compiled(node, code)(names, values, holes)
  } catch {
    return UNKNOWN
  }
}

export function evaluate(expression: DirectiveNode['exp'], names: Names, values: WireView): unknown {
  return expression ? evaluateCode(expression, () => codeOf(expression), names, values) : UNKNOWN
}
