import { expect, test } from 'vitest'
import * as LiVue from '../index.js'

const { Component, html } = LiVue

const TARGETS = {
  method: ['On', 'Renderless', 'Json', 'Vue', 'Confirm', 'Transition', 'Composable'],
  property: ['Reactive', 'Modelable', 'PiniaStore'],
  class: ['Isolate', 'Lazy', 'Defer', 'Island', 'TabSync'],
} as const

function define(target: string, decorator: (...given: unknown[]) => void) {
  const at = (place: string) => (place === target ? decorator : () => {})
  @at('class')
  class Subject extends Component {
    @at('property') field = {}
    @at('method') method() {}
    render() {
      return html`<p></p>`
    }
  }
  return Subject
}

const decoratorOf = (name: string, ...args: unknown[]) => Reflect.get(LiVue, name)(...args)
const cases = Object.entries(TARGETS).flatMap(([target, names]) =>
  names.map((name) => [name, target] as const),
)

test.for(cases)('@%s stands on a %s, and fails elsewhere when the class is defined', ([name, right]) => {
  const decorator = name === 'On' ? decoratorOf(name, 'saved') : decoratorOf(name)
  for (const target of Object.keys(TARGETS)) {
    if (target === right) define(target, decorator)
    else
      expect(() => define(target, decorator)).toThrow(
        new RegExp(`@${name}\\(\\) cannot stand .* belongs on a ${right}`),
      )
  }
})

test.for([
  ['On', 'method', undefined],
  ['Confirm', 'method', 5],
  ['On', 'method', []],
  ['Transition', 'method', null],
  ['Transition', 'method', { type: 'a b' }],
  ['PiniaStore', 'property', { scope: 'page' }],
  ['Lazy', 'class', true],
  ['TabSync', 'class', true],
] as const)('@%s on a %s explains that it cannot take %j', ([name, target, argument]) => {
  expect(() => define(target, decoratorOf(name, argument))).toThrow(
    new RegExp(`@${name}\\(\\) (takes|needs)`),
  )
})
