import { expect, test } from 'vitest'
import { Component, State, html } from '../../index.js'
import { mount } from '../../test-support/client.js'

test.for([
  [['a', 2], 'a', [true, true, false]],
  [['a', 2], '2', [true, true, false]],
  [['a'], '"b', [false, false, false]],
  ['a', 'a', [false, true, false]],
  [true, 'a', [true, false, true]],
  [null, null, [false, false, false]],
])(
  'with the model %j and the value %j, compiled inputs print as any others do',
  async ([model, value, checked]) => {
    // `v-bind="{}"` hides the names of the props from the compiler.
    class Inputs extends Component {
      @State() model = model
      render() {
        return html`<div><input type="checkbox" v-model="model" :value="${value}"><input type="radio" value="${value}" v-model="model"><input type="checkbox" v-model="model"><hr><input type="checkbox" v-model="model" :value="${value}" v-bind="{}"><input type="radio" value="${value}" v-model="model" v-bind="{}"><input type="checkbox" v-model="model" v-bind="{}"><hr></div>`
      }
    }
    const [compiled, general] = (await mount(Inputs)).body
      .split('<hr>', 2)
      .map((part) => part.match(/<input.*?>/g).map((tag) => tag.match(/ [\w-]+="[^"]*"/g).sort()))
    expect(compiled).toEqual(general)
    expect(compiled.map((attributes) => attributes.includes(' checked=""'))).toEqual(checked)
  },
)
