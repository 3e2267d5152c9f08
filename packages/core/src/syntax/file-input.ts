import { findProp, type AttributeNode, type ElementNode } from '@vue/compiler-dom'
import { codeOf, createDirective, directivesOf, modifiersOf } from './nodes.js'

/** Vue refuses `v-model` on a file input. Here it uploads, and its modifiers are the upload's options. */
export function rewriteFileInput(element: ElementNode): void {
  const model = directivesOf(element).find(({ name }) => name === 'model')
  if (
    !model ||
    element.tag !== 'input' ||
    (findProp(element, 'type') as AttributeNode)?.value?.content !== 'file'
  )
    return
  const options = modifiersOf(model).map((name) => `${JSON.stringify(name)}:true`)
  const code = `livue.upload(${JSON.stringify(codeOf(model.exp).trim())},$event.target.files,{${options.join()}})`
  const method = findProp(element, 'multiple', false, true) ? code.replace('(', 'Multiple(') : code
  element.props[element.props.indexOf(model)] = createDirective(
    'on',
    { arg: 'change', code: method },
    model.loc,
  )
}
