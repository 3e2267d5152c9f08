import { own } from '../../../../protocol/src/values.js'
import { labelOf } from '../../kernel/state/convert.js'
import { isWithin, type Path } from '../../support/paths.js'
import type { ParsedRule } from './rule.js'

/** By `field.rule`, `field` or `rule`. A field's path may hold `*`. */
export type Messages = Record<string, string>

/** The application's own wording for a failed rule, from the first source that has one. */
export function findMessage(
  sources: (string | Messages | undefined)[],
  path: Path,
  rule: string,
): string | undefined {
  for (const source of sources) {
    const found = typeof source === 'object' ? lookUp(source, path, rule) : source
    if (found !== undefined) return found
  }
  return undefined
}

function lookUp(messages: Messages, path: Path, rule: string): string | undefined {
  for (const wanted of [[...path, rule], path]) {
    const key = Object.keys(messages).find((candidate) => {
      const pattern = candidate.split('.')
      return pattern.length === wanted.length && isWithin(wanted, pattern)
    })
    if (key !== undefined) return messages[key]
  }
  return own(messages, rule)
}

/** A rule's parameters by their names, as a message shows them. */
export function placeholdersOf({ rule, params }: ParsedRule): Record<string, string> {
  const fields = rule.fields?.(params) ?? []
  const entries = (rule.params ?? []).map((declared, index) => {
    const name = declared.replace('...', '')
    const given = name === declared ? params.slice(index, index + 1) : params.slice(index)
    const shown = given.map((param) => (fields.includes(param) ? labelOf(param) : param))
    return [name, shown.join(name === 'places' ? '-' : ', ')]
  })
  return Object.fromEntries(entries) as Record<string, string>
}

export function fillMessage(
  template: string,
  attribute: string,
  placeholders?: Record<string, string>,
): string {
  const Attribute = attribute.charAt(0).toUpperCase() + attribute.slice(1)
  const words: Record<string, string> = { attribute, Attribute, ...placeholders }
  return template.replace(/:([a-z]+)/gi, (whole, name: string) => own(words, name) ?? whole)
}

/** The standard messages use the plural. This corrects them for a count of 1. */
export const inSingular = (message: string): string =>
  message.replace(/( 1 (?:character|item|digit|kilobyte|decimal place))s\b/, '$1')
