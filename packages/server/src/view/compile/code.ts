import jsTokens, { type Token } from 'js-tokens'
import { messageOf } from '../../errors.js'
import { textOf } from './hole-values.js'
import { hasHole, onlyHoleIn, splitHoles, type Fail } from './source.js'

/** Gives the code that reads a hole: as a value, or as text where it stands inside a string. */
export type ReadHole = (hole: number, as: 'value' | 'text') => string

const isTrivia = ({ type }: Token): boolean => /^(WhiteSpace|LineTerminatorSequence|.*Comment)$/.test(type)

/** Rewrites JavaScript so that each hole is read as data, wherever it stands. */
export function rewriteHoles(code: string, read: ReadHole, fail: Fail): string {
  if (!hasHole(code)) return code
  const tokens = [...jsTokens(code)]
  const neighbour = (index: number, step: 1 | -1): string | undefined => {
    let at = index + step
    while (tokens[at] && isTrivia(tokens[at] as Token)) at += step
    return tokens[at]?.value
  }

  return tokens
    .map((token, index) => {
      if (!hasHole(token.value) || isTrivia(token)) return token.value
      const parts = splitHoles(token.value)
      const isKey = /^[{,]$/.test(neighbour(index, -1) ?? '') && neighbour(index, 1) === ':'
      if (
        token.type === 'IdentifierName' &&
        parts.length === 1 &&
        !/^\??\.$/.test(neighbour(index, -1) ?? '')
      ) {
        const value = read(parts[0] as number, 'value')
        return isKey ? `[${value}]` : value
      }
      if (token.type !== 'StringLiteral' && !token.type.includes('Template')) {
        return fail(
          'A ${} is data, and cannot be part of a name or a pattern in code. Use it as a value, as in object[${key}], or inside quotes.',
        )
      }
      if (
        parts.some(
          (part, at) => typeof part === 'string' && at < parts.length - 1 && /(^|[^\\])(\\\\)*\\$/.test(part),
        )
      ) {
        return fail('A backslash cannot stand just before a ${} in a string. Double it, or remove it.')
      }
      const quote = token.value[0] as string
      const [open, close] = token.type === 'StringLiteral' ? [`${quote} + `, ` + ${quote}`] : ['${', '}']
      const joined = parts
        .map((part) => (typeof part === 'string' ? part : open + read(part, 'text') + close))
        .join('')
      return token.type !== 'StringLiteral' ? joined : isKey ? `[${joined}]` : `(${joined})`
    })
    .join('')
}

export type Evaluate<Result = unknown> = (values: readonly unknown[]) => Result

/** Compiles an expression that the server works out itself, such as a prop or a directive's arguments. */
export function serverExpression(code: string, fail: Fail): Evaluate {
  const only = onlyHoleIn(code.trim())
  if (only !== undefined) return (values) => values[only]
  const body = rewriteHoles(
    code,
    (hole, as) => (as === 'text' ? `text(values[${hole}])` : `values[${hole}]`),
    fail,
  )
  const explain = (error: unknown): never =>
    fail(
      `"${code}" cannot be worked out: ${messageOf(error)}. It runs on the server, so write a literal or a \${}.`,
    )
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- the template's static text is the developer's code
    const evaluate = new Function('values', 'text', `"use strict"; return (${body})`) as (
      ...args: unknown[]
    ) => unknown
    return (values) => {
      try {
        return evaluate(values, (value: unknown) => textOf(value, fail))
      } catch (error) {
        return explain(error)
      }
    }
  } catch (error) {
    return explain(error)
  }
}
