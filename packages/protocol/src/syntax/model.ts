import type { ElementNode } from '@vue/compiler-dom'
import { toModifiers } from '../modifiers.js'
import { ElementTypes } from './kinds.js'
import { Mark } from '../wire.js'
import { codeOf, createAttribute, createDirective, directivesOf, modifiersOf } from './nodes.js'

const TIMING = /^(live|blur|enter|debounce|throttle|\d+(ms|s)?)$/

/**
 * On a native control, records the path that `v-model` binds in an attribute. On a Vue component,
 * turns timing modifiers such as `.live` into a listener, since only native controls handle them.
 */
export function rewriteModel(element: ElementNode): void {
  for (const model of directivesOf(element).filter(({ name }) => name === 'model')) {
    const path = codeOf(model.exp).trim()
    if (element.tagType === ElementTypes.ELEMENT) {
      // Before the bound attributes, so that in a list it compresses with the rest of the tag's fixed text.
      const firstBound = element.props.findIndex((prop) => 'modifiers' in prop)
      element.props.splice(firstBound, 0, createAttribute(Mark.bind, path, model.loc))
      continue
    }
    const timing = modifiersOf(model).filter((modifier) => TIMING.test(modifier))
    if (timing.length === 0) continue
    model.modifiers = model.modifiers.filter(({ content }) => !TIMING.test(content))
    const event = timing.includes('blur')
      ? 'focusout'
      : timing.includes('enter')
        ? 'keyup'
        : `update:${codeOf(model.arg) || 'modelValue'}`
    const code = `$syncModel(${JSON.stringify(toModifiers(timing))})`
    element.props.push(
      createDirective('on', { arg: event, code, modifiers: event === 'keyup' ? ['enter'] : [] }, model.loc),
    )
  }
}
