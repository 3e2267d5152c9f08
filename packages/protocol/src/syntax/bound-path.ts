import type { ElementNode } from '@vue/compiler-dom'
import { ElementTypes, NodeTypes } from './kinds.js'
import { codeOf, createDirective, directivesOf } from './nodes.js'

/** A control answers this event by calling its `detail` with the object and the key that it binds. */
export const LOCATE_EVENT = 'livue-locate'

/** Splits `rows[i].name` into the code of its object and of its key. A bare name has neither. */
export function splitMember(code: string): [holder: string, key: string] | undefined {
  const [, holder, name] = /^(.+)\.([\w$]+)$/s.exec(code) ?? []
  if (holder) return [holder, JSON.stringify(name)]
  if (!code.endsWith(']')) return undefined
  for (let index = code.length - 1, depth = 0; index > 0; index--) {
    depth += Number(code[index] === ']') - Number(code[index] === '[')
    if (depth === 0) return [code.slice(0, index), code.slice(index + 1, -1)]
  }
  return undefined
}

function addLocators(element: ElementNode): void {
  const model = directivesOf(element).find(({ name }) => name === 'model')
  const member = element.tagType === ElementTypes.ELEMENT && splitMember(codeOf(model?.exp).trim())
  if (model && member)
    element.props.push(
      createDirective('on', { arg: LOCATE_EVENT, code: `$event.detail(${member.join()})` }, model.loc),
    )
  for (const child of element.children) if (child.type === NodeTypes.ELEMENT) addLocators(child)
}

/** Lets `v-focus-invalid` learn the state path of a control whose `v-model` has an index or a `v-for` alias. */
export function rewriteFocusInvalid(element: ElementNode): void {
  if (directivesOf(element).some(({ name }) => name === 'focus-invalid')) addLocators(element)
}
