import { NodeTypes, createCompoundExpression, findProp, type DirectiveTransform } from '@vue/compiler-dom'
import { DOMDirectiveTransforms } from '../vue-internals.js'
import { deferCheckboxModel } from './checkbox-model.js'

/** A date input stays empty when given a full ISO string. For each input type, this matches the suffix to cut off. */
const surplusOf = (hasStep: boolean): Record<string, RegExp> => ({
  date: /T.*Z$/,
  'datetime-local': hasStep ? /(\.\d+)?Z$/ : /:\d\d(\.\d+)?Z$/,
})

/** A bound value as the first HTML gives it to an input. */
export function fitToInput(value: unknown, type: unknown, hasStep: boolean): unknown {
  if (typeof value !== 'string' || (type !== 'date' && type !== 'datetime-local')) return value
  return value.replace(surplusOf(hasStep)[type] as RegExp, '')
}

/** Vue's `v-model`, but a date control reads its value as `fitToInput` gives it, and a checkbox through a getter. Writing is unchanged. */
export const transformModel: DirectiveTransform = (directive, element, context) => {
  const result = (DOMDirectiveTransforms.model as DirectiveTransform)(directive, element, context)
  deferCheckboxModel(directive, element)
  const type = element.tag === 'input' && findProp(element, 'type')
  if (!type || !directive.exp) return result
  if (type.type === NodeTypes.ATTRIBUTE && !type.value?.content.startsWith('date')) return result
  const patterns = Object.entries(surplusOf(findProp(element, 'step') !== undefined))
  directive.exp = createCompoundExpression([
    '((v,p)=>p&&typeof v=="string"?v.replace(p,""):v)(',
    directive.exp,
    `,{${patterns.map(([name, pattern]) => `"${name}":${pattern}`).join()}}[`,
    type.type === NodeTypes.ATTRIBUTE ? JSON.stringify(type.value?.content) : (type.exp ?? '""'),
    '])',
  ])
  return result
}
