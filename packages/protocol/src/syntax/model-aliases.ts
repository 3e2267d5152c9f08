import type { ElementNode } from '@vue/compiler-dom'
import { codeOf, createDirective, directivesOf, modifiersOf } from './nodes.js'

const ALIAS = /^(model-livue|debounce|throttle|blur|enter|boolean)$/

/** The Laravel package's input directives, such as `v-debounce:search.500ms`, are `v-model` with modifiers. */
export function rewriteModelAliases(element: ElementNode): void {
  const directives = directivesOf(element)
  const aliases = directives.filter(({ name }) => ALIAS.test(name))
  if (!aliases[0]) return
  const model = directives.find(({ name }) => name === 'model')
  const named = aliases.map(
    ({ arg, exp }) => codeOf(arg) || codeOf(exp).replace(/^\s*(['"])(.*)\1\s*$/, '$2'),
  )
  const code = codeOf(model?.exp) || named.find(Boolean)
  if (!code) return
  const modifiers = [
    ...(model ? modifiersOf(model) : []),
    ...aliases
      .flatMap((alias) => [alias.name, ...modifiersOf(alias)])
      .filter((name) => name !== 'model-livue'),
  ]
  element.props = element.props.filter((prop) => prop !== model && !aliases.includes(prop as never))
  element.props.push({ ...createDirective('model', { code, modifiers }, aliases[0].loc), arg: model?.arg })
}
