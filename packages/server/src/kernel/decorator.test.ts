import { transform } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { testComponent } from '../entries/testing/index.js'
import * as livue from '../index.js'

const { Action, Component, Computed, Guarded, State, Title, Validate, html } = livue

const SOURCE = `
  class Base extends Component {
    @State() count = 1
    @Action() add(step: number) { this.count += step }
  }
  @Title('Totals')
  class Totals extends Base {
    @Validate('required') @State() name = ''
    @Guarded() rate = 3
    notState = 'server only'
    @Computed() get total() { return this.count * this.rate }
    @Action() async save() { await this.validate() }
    notAnAction() {}
    render() { return html\`<p>\${this.total}</p>\` }
  }
  return { Base, Totals }`

async function compile(source, compilerOptions) {
  const wrapped = `({ ${Object.keys(livue).join()} }) => { ${source} }`
  const { code } = await transform(`var make = ${wrapped}`, {
    loader: 'ts',
    target: 'es2022',
    tsconfigRaw: { compilerOptions },
  })
  // oxlint-disable-next-line typescript/no-implied-eval
  return new Function(`${code}; return make`)()(livue)
}

function withoutDecorators() {
  class Base extends Component {
    static attributes = { count: State(), add: Action() }
    count = 1
    add(step) {
      this.count += step
    }
  }
  class Totals extends Base {
    static classAttributes = [Title('Totals')]
    static attributes = {
      name: [Validate('required'), State()],
      rate: Guarded(),
      total: Computed(),
      save: Action(),
    }
    name = ''
    rate = 3
    notState = 'server only'
    get total() {
      return this.count * this.rate
    }
    async save() {
      await this.validate()
    }
    notAnAction() {}
    render() {
      return html`<p>${this.total}</p>`
    }
  }
  return { Base, Totals }
}

const LEGACY = { experimentalDecorators: true }

describe.each([
  ['standard decorators', () => compile(SOURCE, {})],
  ['experimentalDecorators', () => compile(SOURCE, { ...LEGACY, useDefineForClassFields: true })],
  [
    'experimentalDecorators and assigned fields',
    () => compile(SOURCE, { ...LEGACY, useDefineForClassFields: false }),
  ],
  ['static attributes', withoutDecorators],
])('with %s', (_, declare) => {
  test('exposes what is marked, and nothing else', async () => {
    const totals = await testComponent((await declare()).Totals)
    expect(totals.state).toEqual({ count: 1, name: '' })
    await totals.call('add', 2)
    expect(totals.text()).toBe('9')
    await totals.call('save')
    expect(Object.keys(totals.errors)).toEqual(['name'])
    await expect(totals.call('notAnAction')).rejects.toMatchObject({ code: 'action.unknown' })
    await expect(totals.set('rate', 0)).rejects.toThrow(/rate/)
  })

  test("applies a class attribute, and keeps a subclass's attributes from its parent", async () => {
    const { Base, Totals } = await declare()
    class Sibling extends Base {
      render() {
        return html`<p></p>`
      }
    }
    const server = livue.createLiVue({ secret: 'test', components: { totals: Totals } })
    const page = await server.page(new Request('http://app.test/'), Totals)
    expect(await page.text()).toContain('<title>Totals</title>')
    expect((await testComponent(Sibling)).state).toEqual({ count: 1 })
  })
})

describe.each([
  ['standard decorators', {}],
  ['experimentalDecorators', LEGACY],
])('a mistake with %s', (_, options) => {
  test.each([
    ['@State count = 0', '@State must be called'],
    ['@Action() count = 0', 'belongs on a method'],
    ['@State() save() {}', 'belongs on a property'],
    ['@State() static count = 0', 'Remove `static`'],
    ['@Action() mount() {}', "LiVue's own"],
  ])('%s is explained', async (member, message) => {
    await expect(compile(`class Wrong extends Component { ${member} }`, options)).rejects.toThrow(message)
  })
})

test.each([
  [{ count: State }, '@State must be called'],
  [{ count: 'state' }, 'Wrong.attributes.count holds a string'],
  [{ misspelt: Action() }, 'belongs on a method'],
])('explains a wrong entry of static attributes: %j', async (attributes, message) => {
  class Wrong extends Component {
    static attributes = attributes
  }
  await expect(testComponent(Wrong)).rejects.toThrow(message)
})
