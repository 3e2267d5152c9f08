import fc from 'fast-check'
import { ALONE, LEAVES, PLUGIN, REAL_VUE, STATE, content } from '../support/random-templates.js'
import { echo, mounted } from './laravel.js'
import { expect, test } from './support.js'

// Plain HTML is read without Vue's compiler. Each template here goes through both, and must look and act the same.

const HARNESS = `
  const plugin = ${PLUGIN}
  LiVue.setup(plugin(Ours))

  function describe(element) {
    const attributes = [...element.attributes]
      .filter(({ name }) => !name.startsWith('data-livue'))
      .map(({ name, value }) => name + '=' + (name === 'style' ? [...element.style].sort().map((key) => key + element.style[key]) : name === 'class' ? [...element.classList].sort() : value))
    const content = [...element.childNodes].map((node) => node.nodeType === 1 ? describe(node) : node.nodeType === 3 ? node.data : '').join('')
    const entered = element.matches('input, select, textarea') ? [element.value, element.checked] : []
    // Inside a text, white space is kept as typed, which shows only where a style asks for it.
    const text = element.closest('pre, textarea') ? JSON.stringify(content) : content.replace(/[ \\n]+/g, ' ')
    return '<' + [element.constructor.name, element.localName, ...attributes.sort(), ...entered].join(' ') + '>' + text + '</>'
  }

  /** What the template shows at first, then after each of its elements has been used. */
  async function trace(root, state, tick) {
    const seen = [describe(root())]
    for (let index = 0, element; index < 14 && (element = root().querySelectorAll('*')[index]); index++) {
      // Vue passes over a listener that was added in the millisecond of the event.
      for (const now = Date.now(); Date.now() === now; );
      if (element.matches('select')) element.selectedIndex = 1
      else if (element.matches('textarea, input:not([type=checkbox], [type=radio])')) element.value = ' 1 '
      if (!element.matches('a')) element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
      await tick()
      for (const type of element.isConnected ? ['input', 'change'] : []) element.dispatchEvent(new Event(type))
      if (element.isConnected) element.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))
      await tick()
      seen.push(describe(root()) + JSON.stringify(state))
    }
    return seen
  }

  async function differences(templates, first) {
    const found = []
    const livue = LiVue.first()
    for (const template of templates) {
      const state = Real.reactive(structuredClone(first))
      const app = Real.createApp({ template, data: () => state }).use(plugin(Real))
      const mounted = app.mount(reference)
      const expected = await trace(() => mounted.$el, state, Real.nextTick)
      app.unmount()

      await livue.call('go', ['<main></main>'])
      Object.assign(livue.state, structuredClone(first))
      await livue.call('go', [template])
      const actual = await trace(() => livue.$el, livue.state, Ours.nextTick)
      const at = expected.findIndex((one, index) => one !== actual[index])
      if (at !== -1) found.push({ template, at, expected: expected[at], actual: actual[at] })
    }
    return found.sort((a, b) => a.template.length - b.template.length).slice(0, 3)
  }

  /** Each template arrives as an update of the one before it. */
  async function differencesAfterUpdates(templates, first) {
    const found = []
    for (const template of templates) {
      const app = Real.createApp({ template, data: () => structuredClone(first) }).use(plugin(Real))
      const expected = describe(app.mount(reference).$el)
      app.unmount()
      await LiVue.first().call('go', [template])
      const actual = describe(LiVue.first().$el)
      if (actual !== expected) found.push({ template, expected, actual })
    }
    return found.slice(0, 3)
  }`

const PAGE = `${mounted('subject', '<main></main>', STATE)}<div id="reference"></div>
  <script>const Ours = Vue</script><script src="/vue.js"></script><script>const Real = Vue; ${HARNESS}</script>`

const CASES: [name: string, check: string, templates: string[]][] = [
  ['each form', 'differences', [...LEAVES, ...ALONE]],
  ['forms nested at random', 'differences', fc.sample(content, { seed: 7, numRuns: 60 })],
  ['one view after another', 'differencesAfterUpdates', fc.sample(content, { seed: 11, numRuns: 120 })],
]

for (const [name, check, templates] of CASES) {
  test(`${name}: the same as with Vue's compiler`, { timeout: 120_000 }, async ({ openPlain }) => {
    const { routes } = echo()
    const { page } = await openPlain(PAGE, {
      routes(app, livue) {
        routes(app, livue)
        app.get('/vue.js', (c) => c.body(REAL_VUE, 200, { 'Content-Type': 'text/javascript' }))
      },
    })
    const views = templates.map((template) => `<main>${template}</main>`)
    expect(await page.evaluate(`${check}(${JSON.stringify(views)}, ${JSON.stringify(STATE)})`)).toEqual([])
  })
}
