import { isRecord, toPlain } from '../../../../../protocol/src/values.js'
import type { Rule, RuleContext } from '../rule.js'
import { must, textOf } from './shared.js'

/** JSON with sorted keys, so that equal values have equal text. */
const canonical = (value: unknown): string =>
  JSON.stringify(toPlain(value), (_, inner: unknown) =>
    isRecord(inner)
      ? Object.fromEntries(Object.entries(inner).toSorted(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  )

const isEqual = (value: unknown, other: string, context: RuleContext): boolean =>
  canonical(value) === context.fromOther(other, canonical)

/** A list is judged item by item only where the rules expect one, so that `['admin']` never passes for `'admin'`. */
function itemsOf(value: unknown, { siblings }: RuleContext): unknown[] {
  const expectsList = siblings.includes('array') || siblings.includes('list')
  return expectsList && (Array.isArray(value) || value instanceof Set) ? [...(value as unknown[])] : [value]
}

const among = (isWanted: boolean): Rule => ({
  params: ['values...'],
  message: 'The selected :attribute is invalid.',
  passes: (value, choices, context) =>
    itemsOf(value, context)
      .map(textOf)
      .every((text) => text !== undefined && choices.includes(text) === isWanted),
})

const like = (phrase: string, isWanted: boolean): Rule => ({
  params: ['other'],
  fields: (params) => params,
  message: must(`${phrase} :other`),
  passes: (value, [other = ''], context) => isEqual(value, other, context) === isWanted,
})

export const choiceRules: Record<string, Rule> = {
  in: among(true),
  not_in: among(false),
  same: like('match', true),
  different: like('differ from', false),
  confirmed: {
    params: ['other'],
    isOptional: true,
    fields: (params) => params,
    message: 'The :attribute field confirmation does not match.',
    passes(value, [other], context) {
      const names = other ? [other] : [`${context.path}Confirmation`, `${context.path}_confirmation`]
      return names.some((name) => isEqual(value, name, context))
    },
  },
  distinct: {
    message: 'The :attribute field has a duplicate value.',
    passes: (value, _, context) => context.isUnique(value),
  },
}
