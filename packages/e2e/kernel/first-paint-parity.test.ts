import { runInThisContext } from 'node:vm'
import fc from 'fast-check'
import { Component, State, component, html, type View } from 'livue/server'
import * as Vue from 'vue'
import { expect, test } from '../support/browser.js'
import { ALONE, LEAVES, PLUGIN, REAL_VUE, STATE, content } from '../support/random-templates.js'

// Each template is painted by the server, and mounted by Vue with its own compiler. The two must be the same DOM.

const tagged = (...strings: string[]) => Object.assign(strings, { raw: [...strings] })

/** In the second form the template is a nested view, and in the third that is the slot content of a component. */
const FORMS: Record<string, [view: (template: string) => View, reference: (template: string) => string]> = {
  'as the view': [
    (template) => html(tagged(`<main>${template}</main>`)),
    (template) => `<main>${template}</main>`,
  ],
  'nested in a loop': [
    (template) => html`<main><div v-for="lap in 2">${html(tagged(`{{ lap }}${template}`))}</div></main>`,
    (template) => `<main><div v-for="lap in 2">{{ lap }}${template}</div></main>`,
  ],
  'nested in a slot': [
    (template) => html`<main><Card>${html(tagged(template))}</Card></main>`,
    (template) => `<main><Card>${template}</Card></main>`,
  ],
}

const HARNESS = `
  const plugin = ${PLUGIN}
  LiVue.setup(plugin(Vue))

  function describe(element) {
    const isControl = element.matches('input, select, textarea, option')
    // The server gives a control its state in attributes, and Vue in properties.
    const attributes = [...element.attributes]
      .filter(({ name, value }) => !name.startsWith('data-livue') && !(isControl && /^(value|checked|selected)$/.test(name)) && (value || !/^(class|style)$/.test(name)))
      .map(({ name, value }) => name + '=' + (name === 'style' ? [...element.style].sort().map((key) => key + element.style[key]) : name === 'class' ? [...element.classList].sort() : value))
    const entered = isControl ? [element.value, element.checked, element.selected] : []
    const content = element.matches('textarea') ? '' : [...element.childNodes].map((node) => node.nodeType === 1 ? describe(node) : node.nodeType === 3 ? node.data : '').join('')
    // A view keeps its white space as HTML does, and Vue's compiler drops some. Only these elements show it.
    const text = element.closest('pre') ? JSON.stringify(content) : content.replace(/[ \\n]+/g, '')
    return '<' + [element.constructor.name, element.localName, ...attributes.sort(), ...entered].join('|') + '>' + text + '</>'
  }

  const describeRoots = (box) => [...box.children].map(describe).join('')

  async function differences(templates, state) {
    const markup = await (await fetch('/')).text()
    const painted = new DOMParser().parseFromString(markup, 'text/html').querySelectorAll('body > .case')
    const started = document.querySelectorAll('body > .case')
    return templates.flatMap((template, index) => {
      const app = Real.createApp({ template, data: () => structuredClone(state) }).use(plugin(Real))
      const expected = describe(app.mount(document.createElement('div')).$el)
      app.unmount()
      const actual = { painted: describeRoots(painted[index]), started: describeRoots(started[index]) }
      return actual.painted === expected && actual.started === expected ? [] : { template, expected, ...actual }
    }).sort((a, b) => a.template.length - b.template.length).slice(0, 4)
  }`

class Subject extends Component {
  @State() n = STATE.n
  @State() on = STATE.on
  @State() word = STATE.word
  @State() picks = STATE.picks
  @State() rows = STATE.rows
  @State() map = STATE.map
  @State() attrs = STATE.attrs
  @State() log = STATE.log
  view!: View

  mount({ view }) {
    this.view = view
  }
  render() {
    return this.view
  }
}

// The plain HTML reader's samples, shared out among the forms.
const samples = [
  ...fc.sample(content, { seed: 7, numRuns: 60 }),
  ...fc.sample(content, { seed: 11, numRuns: 120 }),
]

for (const [index, [name, [toView, toReference]]] of Object.entries(FORMS).entries()) {
  const templates = [...LEAVES, ...ALONE, ...samples.filter((_, at) => at % 3 === index)]
  test(`random templates ${name}: the first paint, and the page after start-up, are what Vue renders`, async ({
    open,
    logged,
  }) => {
    const roots = templates.map(
      (template) => html`<div class="case">${component(Subject, { view: toView(template) })}</div>`,
    )
    const script = (code: string) => (c) => c.body(code, 200, { 'Content-Type': 'text/javascript' })
    const { page, serverErrors } = await open(
      html`<!doctype html><html><head><meta charset="utf-8"></head><body>${roots}<script defer src="/harness.js"></script></body></html>`,
      {
        csp: false,
        components: { subject: Subject },
        vue: runInThisContext(PLUGIN)(Vue),
        routes: (app) =>
          app.get(
            '/harness.js',
            script(`${HARNESS}\nconst Real = (window.Vue = (() => { ${REAL_VUE}; return Vue })())`),
          ),
      },
    )
    expect(serverErrors).toEqual([])
    expect(
      await page.evaluate(
        `differences(${JSON.stringify(templates.map(toReference))}, ${JSON.stringify(STATE)})`,
      ),
    ).toEqual([])
    // One template has a tag that nothing defines.
    expect(logged.splice(0).filter((line) => !line.includes('x-unknown'))).toEqual([])
  })
}
