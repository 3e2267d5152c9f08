import type { ElementNode } from '@vue/compiler-dom'
import { toModifiers } from '../modifiers.js'
import { splitMember } from './bound-path.js'
import { NodeTypes } from './kinds.js'
import { codeOf, createDirective, directivesOf, modifiersOf } from './nodes.js'

/** Vue refuses `v-model` on a file input. Here it uploads, and its modifiers are the upload's options. */
export function rewriteFileInput(element: ElementNode): void {
  const { tag, props } = element
  const model = directivesOf(element).find(({ name }) => name === 'model')
  const isFile = props.some(
    (prop) => prop.type === NodeTypes.ATTRIBUTE && prop.name === 'type' && prop.value?.content === 'file',
  )
  if (!model || tag !== 'input' || !isFile) return
  const path = codeOf(model.exp).trim()
  // The path of `row.photo` is known only at run time, from where its object is in the state.
  const member = splitMember(path)
  const field = member ? `[${member.join()}]` : JSON.stringify(path)
  const options = JSON.stringify(toModifiers(modifiersOf(model)))
  // `multiple` is read from the element at run time, because it may be a binding.
  const code = `livue[$event.target.multiple?'uploadMultiple':'upload'](${field},$event.target.files,${options})`
  props[props.indexOf(model)] = createDirective('on', { arg: 'change', code }, model.loc)
}
