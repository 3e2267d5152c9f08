import type { ForParseResult, SourceLocation } from '@vue/compiler-dom'
import { createSimpleExpression } from './kinds.js'
import { codeOf } from './nodes.js'

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g
/** An identifier with the punctuation of a binding on both sides. */
const BINDING = /(?<=(?:^|[{[(,:]|\.\.\.)\s*)[\p{ID_Start}$_][\p{ID_Continue}$]*(?=\s*(?:$|[,}\])=]))/gu

/** Splits the value of a `v-for` as Vue's parser does: `(value, key, index) in source`. */
export function parseLoop(code: string, loc: SourceLocation): ForParseResult {
  const [, aliases = '', source = ''] = /^\s*\(?([^]*?)\)?\s+(?:in|of)\s+([^]*)/.exec(code) ?? []
  const [, first = '', second, third] = /^([^]*?)(?:,([^,}\]]*))?(?:,([^,}\]]*))?$/.exec(aliases) ?? []
  const [value, key, index] = [first, second, third].map((alias) =>
    alias ? createSimpleExpression(alias.trim(), false, loc) : undefined,
  )
  return { source: createSimpleExpression(source, false, loc), value, key, index, finalized: false }
}

/** A loop's aliases as a function's parameter list. An alias that was left out gets a placeholder. */
export function loopParameters({ value, key, index }: ForParseResult): string {
  return [value, key, index].map((alias, at) => codeOf(alias) || `$$${at}`).join()
}

/**
 * The source of a function that takes `parameters`, such as `{ id, ...rest }, index`, and returns
 * the variables that they bind. JavaScript itself does the destructuring. A name that a default
 * value only reads may be returned too, which is harmless: it keeps the value that it had.
 */
export function bindingFunction(parameters: string): string {
  const names = new Set(parameters.replace(STRING, '""').match(BINDING))
  return `(${parameters})=>({${[...names].map((name) => `${name}:${name}`).join()}})`
}
