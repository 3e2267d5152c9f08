import jsTokens from 'js-tokens'
import { isKeywordActionInHandler } from '../../../../protocol/src/syntax/keyword-actions.js'

/** Makes `delete(id)` in a handler call the action of that name. */
function rewriteKeywordCalls(code: string): string {
  const tokens = Array.from(jsTokens(code), ({ value }) => value)
  /** For each open bracket, the position of the keyword that it follows. */
  const open: (number | undefined)[] = []
  for (const [index, token] of tokens.entries()) {
    if (token === '(') {
      const isMember = tokens
        .slice(0, index - 1)
        .findLast((one) => one.trim())
        ?.endsWith('.')
      open.push(isKeywordActionInHandler(tokens[index - 1] ?? '') && !isMember ? index - 1 : undefined)
    } else if (token === ')') {
      const keyword = open.pop()
      const isDefinition = tokens.slice(index + 1).find((one) => one.trim()) === '{'
      if (keyword === undefined || isDefinition) continue
      tokens[keyword + 1] = `('${tokens[keyword]}',[`
      tokens[keyword] = 'livue.call'
      tokens[index] = '])'
    }
  }
  return tokens.join('')
}

/** Vue puts a handler's statements in a plain function, where `await` is a syntax error. */
function allowAwait(code: string): string {
  const awaits = [...jsTokens(code)].some(({ value }) => value === 'await')
  return awaits && !/^\s*async\b/.test(code) ? `async ($event) => {${code}\n}` : code
}

/** Allows two things in a handler that Vue's compiler does not: calls of keyword-named actions, and `await`. */
export const rewriteHandler = (code: string): string => allowAwait(rewriteKeywordCalls(code))
