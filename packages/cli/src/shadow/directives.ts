import { camelize, capitalize } from '@vue/shared'
import { didYouMean, nearMiss } from '../../../protocol/src/spelling.js'
import { isEventDirective } from '../../../protocol/src/syntax/directives.js'
import { unknownModifiers } from '../../../protocol/src/syntax/known-modifiers.js'
import { CALLABLE } from '../../../protocol/src/syntax/listeners.js'
import { own } from '../../../protocol/src/values.js'
import { hasHole } from '../../../server/src/view/compile/source.js'
import type { Attribute } from './attributes.js'
import { parseCode, writeExpression, writeParsed, type CodeOptions } from './code.js'
import { ALPINE_CODE, DIRECTIVES, type ValueKind } from './known-directives.js'
import { writeName, type NameKind } from './names.js'
import { slice, type Code, type Scope, type Writer } from './writer.js'

/** The types of a listener and of its `$event`. */
export interface EventTypes {
  listener: string
  event: string
}

export const ANY_EVENT: EventTypes = { listener: '$$LiVue.Listener', event: 'any' }

/** Writes code that runs later than the render, so that what it assigns narrows nothing after it. */
function writeLater(writer: Writer, write: () => void): void {
  writer.write('if($$LiVue.maybe){')
  write()
  writer.write(';return}')
}

export function writeHandler(
  writer: Writer,
  code: Code | undefined,
  scope: Scope,
  types: EventTypes,
  keywords: CodeOptions['keywords'] = 'handler',
): void {
  if (!code) return
  if (CALLABLE.test(code.text)) {
    writer.write(`$$LiVue.expect<${types.listener}>(`)
    writeExpression(writer, code, scope, { keywords })
    return writer.write(');')
  }
  const parsed = parseCode(code, { form: 'statements', keywords })
  if (!parsed) return
  writeLater(writer, () => {
    writer.write(`const $event=$$LiVue.valueOf<${types.event}>();{`)
    writeParsed(writer, parsed, { ...scope, locals: [...scope.locals, '$event'] })
    writer.write('}')
  })
}

export function writeAssigned(writer: Writer, code: Code | undefined, scope: Scope): void {
  const parsed = code && parseCode(code)
  if (!parsed) return
  writeLater(writer, () => {
    // `rows[0].name` may be undefined to TypeScript, and a place that is written to cannot use `?.`.
    writeParsed(writer, parsed, code.text.includes('[') ? { ...scope, origin: 'untyped' } : scope)
    writer.write('=$$LiVue.unchecked')
  })
}

function writeNames(writer: Writer, kind: NameKind, names: Code[]): void {
  for (const name of names) {
    writeName(writer, kind, name)
    writer.write(';')
  }
}

/** The words in a value that is one string, or a list of strings. */
function quotedWords(code: Code | undefined): Code[] {
  if (!code || !/^\s*\[?(\s*('[^']*'|"[^"]*")\s*,?)+\]?\s*$/.test(code.text)) return []
  return [...code.text.matchAll(/[^\s,'"[\]]+/g)].map(({ 0: word, index }) =>
    slice(code, index, index + word.length),
  )
}

function writeAction(writer: Writer, { directive, argument, value }: Attribute, scope: Scope): void {
  const isEvent = isEventDirective(directive)
  if (isEvent && argument) writeNames(writer, 'action', [argument])
  if (!value) return
  const [quoted, name] = /^\s*\[?\s*['"]([\w$.]+)(?=['"])/.exec(value.text) ?? []
  if (quoted && name && !(isEvent && argument))
    writeNames(writer, 'action', [slice(value, quoted.length - name.length, quoted.length)])
  // A name or a path may hold an action's name, as well as a function.
  if (!/^[\w$.\s]+$/.test(value.text))
    return writeHandler(writer, value, scope, isEvent ? domEvent(directive) : ANY_EVENT, 'directive')
  writeExpression(writer, value, scope, { keywords: 'directive' })
  writer.write(';')
}

const domEvent = (name: string): EventTypes => ({
  ...ANY_EVENT,
  event: `$$LiVue.DomEvent<${JSON.stringify(name)}>`,
})

function writeValue(writer: Writer, kind: ValueKind, attribute: Attribute, scope: Scope): void {
  const { directive, argument, isArgumentDynamic, modifiers, value } = attribute
  const named = argument && !isArgumentDynamic ? [argument] : []
  if (kind === 'structure' || kind === 'text') return
  if (kind === 'action') return writeAction(writer, attribute, scope)
  if (kind === 'assigned') return writeAssigned(writer, quotedWords(value)[0] ?? value, scope)
  if (kind === 'handler' && (argument || directive !== 'on'))
    return writeHandler(writer, value, scope, named[0] ? domEvent(named[0].text) : ANY_EVENT)
  if (kind === 'field') {
    // Only `v-watch` needs a field of the server's. The others are `v-model`.
    for (const path of [...named, ...quotedWords(value)]) {
      if (directive === 'watch') writeNames(writer, 'field', [path])
      else writeAssigned(writer, path, scope)
    }
  }
  if (kind === 'targets') {
    const isText = modifiers.some(({ text }) => text === 'class' || text === 'attr')
    writeNames(writer, 'target', [...named, ...(isText ? [] : quotedWords(value))])
  }
  if (!value)
    return directive === 'bind' && named[0] ? writeShorthand(writer, named[0], scope, ';') : undefined
  writer.write(typeof kind === 'object' ? `$$LiVue.expect<${kind.type}>(` : 'void(')
  writeExpression(writer, value, scope)
  writer.write(');')
}

/** `:title` is short for `:title="title"`. */
export function writeShorthand(writer: Writer, name: Code, scope: Scope, end = ''): void {
  const variable = camelize(name.text)
  const marks = { shorthand: (key: string, renamed: string) => `${key}="${renamed}"` }
  if (scope.locals.includes(variable)) writer.name(variable, name, marks)
  else writer.member(scope.holder, variable, name, scope.lookup, marks)
  writer.write(end)
}

/** A plugin may add any `v-` directive, so an unknown one is reported only as a near miss of one that is known. */
function checkName(writer: Writer, { directive, isAlpine, written }: Attribute): void {
  if (
    isEventDirective(directive) ||
    own(DIRECTIVES, directive) ||
    (isAlpine && own(ALPINE_CODE, directive)) ||
    hasHole(directive)
  )
    return
  if (writer.view.node.getSourceFile().text.includes(`v${capitalize(camelize(directive))}`)) return
  const meant = nearMiss(directive, Object.keys(DIRECTIVES))
  const prefix = written.text.slice(0, 2)
  if (meant)
    writer.report(
      slice(written, 0, directive.length + 2),
      `There is no directive "${prefix}${directive}".${didYouMean(prefix + meant)}`,
    )
}

export function checkSpelling(writer: Writer, attribute: Attribute, isOnComponent: boolean): void {
  const { directive: name, argument, isArgumentDynamic, modifiers } = attribute
  if (!name) return
  checkName(writer, attribute)
  const use = {
    name,
    argument: isArgumentDynamic ? '' : (argument?.text ?? ''),
    modifiers: modifiers.map(({ text }) => text),
    isOnComponent,
  }
  for (const { index, message } of unknownModifiers(use)) writer.report(modifiers[index] as Code, message)
}

/** Writes the code in a directive's argument and value. */
export function writeDirective(writer: Writer, attribute: Attribute, scope: Scope): void {
  const { directive, isAlpine, argument, isArgumentDynamic } = attribute
  if (!directive || scope.isInert) return
  if (isArgumentDynamic && directive !== 'slot') {
    writeExpression(writer, argument, scope)
    writer.write(';')
  }
  const unlisted = isAlpine ? 'text' : isEventDirective(directive) ? 'action' : 'expression'
  writeValue(writer, own(isAlpine ? ALPINE_CODE : DIRECTIVES, directive) ?? unlisted, attribute, scope)
}
