import { guardFor } from '../../../../protocol/src/guards/attributes.js'
import { holes } from '../../../../protocol/src/holes.js'
import { SHORTHANDS } from '../../../../protocol/src/syntax/parse-directive.js'
import { toPlain } from '../../../../protocol/src/values.js'
import { escapeHtml } from '../escape.js'
import { rewriteHoles, type Evaluate } from './code.js'
import { checkAttributeValue, checkDirectiveValue } from './hole-rules.js'
import { attributeValue, isFlag, joinText, textOf } from './hole-values.js'
import { marker, splitHoles, type Fail } from './source.js'
import { compileStyle } from './style-holes.js'
import type { ResolvedTarget } from './target.js'

const DIRECTIVE = /^(?:[vx]-([\w-]+):?|([@:#.]))([^.]*)/i
/** Gale's directives whose value is plain text. */
const LITERAL = /^x-(confirm|poll|component|message|files|loading|navigate|sync|current|scroll|ref)(\.|$)/i

/** A value as a JavaScript literal, escaped so that it cannot end an enclosing string or comment, or set a prototype. */
function literalOf(value: unknown): string {
  const json = JSON.stringify(toPlain(value))
    .replace(
      /['`<*\u2028\u2029]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    // `x-for` is split at these words before it is parsed.
    .replace(/(?<=\s)(in|of)(?=\s)/g, (word) => (word === 'in' ? '\\u0069n' : '\\u006ff'))
    .replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:')
  return typeof value === 'number' ? `(${json})` : json
}

/** The browser learns from a style's code what it may set, so a literal's text must not read as CSS. */
const hideCss = (literal: string): string =>
  literal.replace(/"(?:\\.|[^"\\])*"/g, (text) =>
    text.replace(/[(:]/g, (mark) => (mark === '(' ? '\\u0028' : '\\u003a')),
  )

function compileCode(target: ResolvedTarget, written: string, value: string, fail: Fail): Evaluate<string> {
  const [, long, short = '', argument = ''] = DIRECTIVE.exec(written.toLowerCase()) ?? []
  const directive = long ?? SHORTHANDS[short] ?? ''
  // The browser reads this value as the name of a field, which is code.
  if (directive === 'indicator')
    fail(`A \${} is data, and cannot name a field. Write the name: ${written}="isBusy".`)
  checkDirectiveValue(directive, argument !== '' && !argument.startsWith('['), value, fail)
  checkAttributeValue(target.tag, directive === 'bind' ? argument : `v-${directive}`, value, fail)
  const guard = directive === 'bind' ? guardFor(target, argument) : undefined
  // The browser guards the whole binding. An address is made inert here too, for a page that Alpine runs.
  const toLiteral = (data: unknown): string =>
    guard === 'style' ? hideCss(literalOf(data)) : literalOf(guard ? holes[guard](data) : data)

  const reads: Evaluate<string>[] = []
  const code = rewriteHoles(
    value,
    (hole, as) => {
      const read: Evaluate = (values) => (as === 'text' ? textOf(values[hole], fail) : values[hole])
      return marker(reads.push((values) => toLiteral(read(values))) - 1)
    },
    fail,
  )
  // `rewriteHoles` leaves the marker of a hole in a comment, and it would be mistaken for one of the markers made above.
  if (splitHoles(code).filter((part) => typeof part === 'number').length !== reads.length) {
    fail('A ${} cannot stand in a comment inside a directive. Remove the comment.')
  }
  const parts = splitHoles(code)
  return (values) => parts.map((part) => (typeof part === 'string' ? part : reads[part]?.(values))).join('')
}

/** Prints an attribute of a view outside components. In a directive, each hole becomes a literal. */
export function compileAttribute(
  target: ResolvedTarget,
  name: string,
  value: string,
  fail: Fail,
): Evaluate<string> {
  const print = (text: string): string => `${name}="${escapeHtml(text)}"`
  if (DIRECTIVE.test(name) && !LITERAL.test(name)) {
    const read = compileCode(target, name, value, fail)
    return (values) => print(read(values))
  }
  checkAttributeValue(target.tag, name, value, fail)
  if (name.toLowerCase() === 'style') {
    const read = compileStyle(value, fail)
    return (values) => {
      const css = read(values)
      return css === null ? '' : print(css)
    }
  }
  const guarded = (text: string): string => {
    const safe = holes.attribute(text, name, target) as string | undefined
    return safe === undefined ? '' : print(safe)
  }
  const parts = splitHoles(value)
  const [only] = parts
  if (parts.length > 1 || typeof only !== 'number') return (values) => guarded(joinText(parts, values, fail))
  return (values) => {
    const filled = attributeValue(name, values[only], fail)
    return filled === null ? '' : filled === true && isFlag(name) ? name : guarded(String(filled))
  }
}
