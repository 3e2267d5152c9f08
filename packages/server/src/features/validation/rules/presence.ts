import type { Rule, RuleContext } from '../rule.js'
import { countOf, must, textOf } from './shared.js'

interface Condition {
  params?: string[]
  fields?: Rule['fields']
  /** Ends the message. */
  when: string
  applies(params: string[], context: RuleContext): boolean
}

const isFilled = (value: unknown): boolean =>
  typeof value === 'string' ? value.trim() !== '' : value != null && countOf(value) !== 0

const ALWAYS: Condition = { when: '', applies: () => true }

const whenOther = (word: string, isWanted: boolean): Condition => ({
  params: ['other', 'value...'],
  fields: (params) => params.slice(0, 1),
  when: ` ${word} :other is :value`,
  applies: ([other = '', ...values], context) =>
    values.includes(textOf(context.other(other)) ?? 'null') === isWanted,
})

const withOthers = (how: 'some' | 'every', areFilled: boolean): Condition => ({
  params: ['other...'],
  fields: (params) => params,
  when: ` when :other is ${areFilled ? '' : 'not '}given`,
  applies: (fields, context) => fields[how]((field) => context.fromOther(field, isFilled) === areFilled),
})

const demanding =
  (message: string, holds: (value: unknown) => boolean) =>
  (condition: Condition): Rule => ({
    params: condition.params,
    fields: condition.fields,
    isImplicit: true,
    passes: (value, params, context) => !condition.applies(params, context) || holds(value),
    message: message.replace(/\.$/, `${condition.when}.`),
  })

const required = demanding('The :attribute field is required.', isFilled)
const prohibited = demanding(must('be empty'), (value) => !isFilled(value))
const accepted = demanding(must('be accepted'), (value) => /^(true|1|yes|on)$/.test(textOf(value) ?? ''))
const declined = demanding(must('be declined'), (value) => /^(false|0|no|off)$/.test(textOf(value) ?? ''))

/** These only change how the others run. */
const marker: Rule = { passes: () => true, message: '' }

export const presenceRules: Record<string, Rule> = {
  bail: marker,
  verbatim: marker,
  nullable: marker,
  sometimes: marker,
  required: required(ALWAYS),
  required_if: required(whenOther('when', true)),
  required_unless: required(whenOther('unless', false)),
  required_with: required(withOthers('some', true)),
  required_with_all: required(withOthers('every', true)),
  required_without: required(withOthers('some', false)),
  required_without_all: required(withOthers('every', false)),
  filled: demanding(must('have a value'), (value) => value === undefined || isFilled(value))(ALWAYS),
  present: demanding(must('be present'), (value) => value !== undefined)(ALWAYS),
  prohibited: prohibited(ALWAYS),
  prohibited_if: prohibited(whenOther('when', true)),
  prohibited_unless: prohibited(whenOther('unless', false)),
  accepted: accepted(ALWAYS),
  accepted_if: accepted(whenOther('when', true)),
  declined: declined(ALWAYS),
  declined_if: declined(whenOther('when', true)),
}
