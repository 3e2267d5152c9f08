import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Action, Component, Confirm, State, Vue, html, js } from '../../index.js'
import { bootDataIn, mount } from '../../test-support/client.js'

const run = (body = ''): unknown => runInNewContext(`(function(){${body}\n})()`)

class Notes extends Component {
  @State() count = 0
  @State() note = ''
  @Vue() @Confirm() show() {
    return js`return ${this.count}`
  }
  @Vue() fixed() {
    return js`return 'fixed'`
  }
  @Action() queue() {
    this.vue(js`return 1`)
    this.vue(js`return 2`)
  }
  @Action() careless() {
    this.vue('alert(1)' as never)
  }
  render() {
    return html`<p></p>`
  }
}

test('any text in a hole stays that text, wherever the hole stands', () => {
  const pieces = fc.constantFrom("'", '"', '`', '\\', '${', '}', '\n', '\u2028', '*/', '</script>', '$&', 'a')
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => {
      const code = js`/* ${text} */ return [${text}, '${text}', "<${text}>", ${{ text }}.text].join('|')`
      expect(run(code.body)).toBe([text, text, `<${text}>`, text].join('|'))
    }),
    { seed: 4 },
  )
})

test('the code of @Vue methods comes with the page, and again only when it has changed', async () => {
  const tab = await mount(Notes)
  const [first] = Object.values(bootDataIn(tab.markup).components)
  expect([run(first?.vueMethods?.show), run(first?.vueMethods?.fixed)]).toEqual([0, 'fixed'])
  expect(tab.snapshot).not.toContain('return')
  expect((await tab.set({ note: 'a' })).vueMethods).toBeUndefined()
  expect(run((await tab.set({ count: 5 })).vueMethods?.show)).toBe(5)
})

test('the browser cannot call a @Vue method on the server, whatever else marks it', async () => {
  expect(await (await mount(Notes)).call('show')).toMatchObject({ status: 422, code: 'action.unknown' })
})

test('this.vue() queues code in order, for one reply', async () => {
  const tab = await mount(Notes)
  expect((await tab.call('queue')).js?.map(run)).toEqual([1, 2])
  expect((await tab.send()).js).toBeUndefined()
})

test('a string, bad syntax and code in a hole are explained', async () => {
  expect((await (await mount(Notes)).call('careless')).error).toContain('Write the code as js`…`')
  expect(() => js`const count: number = 1`).toThrow(/not valid JavaScript.*browser-code\.test\.ts/s)
  expect(() => js`${js`1`}`).toThrow('is data, and cannot hold code')
})
