import type { Page } from '@playwright/test'
import { Action, Component, State, html } from 'livue/server'
import { expect, gate, test, whenStarted, type OpenOptions } from '../support/browser.js'
import { counter } from '../support/counter.js'

/** Holds the runtime back, so that a test sees the page as a slow connection does. */
function slowly() {
  let script: Awaited<ReturnType<typeof gate>>
  const options: OpenOptions = {
    started: false,
    before: async (page) => (script = await gate(page, '**/livue.slim.js')),
  }
  return { options, start: (page: Page) => (script.open(), whenStarted(page)) }
}

test("before the script, the page has the server's values, and nothing that only the browser knows", async ({
  open,
}) => {
  class Card extends Component {
    @State() name = 'Ada'
    @State() tags = ['x', 'y']
    render() {
      return html`<div>
        <h1 :title="name.toUpperCase()">{{ name }} ${'& co'}</h1>
        <p v-if="tags.length > 5">many</p><p v-else>few</p>
        <p v-if="!isOpen">closed</p><p v-else>open</p>
        <p v-show="isOpen">panel</p>
        <b v-for="tag in tags">{{ tag }}</b>
        <i>{{ greeting }}!</i> <u v-text="greeting">fallback</u>
      </div>
      @script
      return { isOpen: ref(false), greeting: 'hello' }
      @endscript`
    }
  }
  const { options, start } = slowly()
  const { page } = await open(Card, options)
  await expect(page.locator('body')).toHaveText('Ada & co few xy ! fallback', { useInnerText: true })
  await expect(page.locator('h1')).toHaveAttribute('title', 'ADA')
  await start(page)
  await expect(page.locator('body')).toHaveText('Ada & co few closed xy hello! hello', { useInnerText: true })
})

test('typing, choices, focus, caret and scroll from before start-up are kept, on the same nodes', async ({
  open,
}) => {
  class Early extends Component {
    @State() form = { text: 'a', note: 'n', agreed: false, size: 's', colour: 'red', email: '', level: 50 }
    @State() boxed = ''
    render() {
      return html`<div>
        <input v-if="isExtra" v-model="extra" id="extra">
        <input id="text" v-model="form.text"><textarea v-model="form.note"></textarea><input type="email" v-model="form.email">
        <input type="checkbox" v-model="form.agreed"><input type="range" v-model.number="form.level">
        ${['s', 'm'].map((size) => html`<input type="radio" name="size" value="${size}" v-model="form.size">`)}
        <select v-model="form.colour"><option>blue</option><option>red</option></select>
        <input id="free"><details><summary>more</summary>text</details>
        <div id="pane" style="height: 40px; overflow: auto">${[1, 2, 3, 4, 5].map((n) => html`<p key="${n}">${n}</p>`)}</div>
        <transition-group tag="section"><input key="k" id="boxed" v-model="boxed"></transition-group>
      </div>
      @script
      return { isExtra: true, extra: ref('extra') }
      @endscript`
    }
  }
  const { options, start } = slowly()
  const { page } = await open(Early, options)
  await page.fill('textarea', 'two\nlines')
  await page.fill('[type=email]', 'a@b.c')
  await page.check('[type=checkbox]')
  await page.check('[value=m]')
  await page.selectOption('select', 'blue')
  await page.fill('#free', 'unbound')
  await page.fill('#boxed', 'inside')
  await page.click('summary')
  await page.fill('#text', 'typed early')
  await page.evaluate(
    `pane.scrollTop = 30; text.setSelectionRange(2, 5); window.before = [...document.querySelectorAll('[data-livue-id] *')]`,
  )
  await start(page)

  expect(await page.evaluate('JSON.parse(JSON.stringify(LiVue.first().state))')).toEqual({
    form: {
      text: 'typed early',
      note: 'two\nlines',
      agreed: true,
      size: 'm',
      colour: 'blue',
      email: 'a@b.c',
      level: 50,
    },
    boxed: 'inside',
  })
  const after = `[document.activeElement.id, text.selectionStart, text.selectionEnd, pane.scrollTop, free.value, extra.value, document.querySelector('details').open]`
  expect(await page.evaluate(after)).toEqual(['text', 2, 5, 30, 'unbound', 'extra', true])
  expect(
    await page.evaluate(
      'before.filter((element) => !element.isConnected).map((element) => element.outerHTML)',
    ),
  ).toEqual([])
})

test('v-cloak is removed, from the body too', async ({ open }) => {
  class Hidden extends Component {
    render() {
      return html`<p v-cloak>ready</p>`
    }
  }
  const { options, start } = slowly()
  const view = html`<html><head></head><body v-cloak><livue:hidden /></body></html>`
  const { page } = await open(view, { ...options, components: { hidden: Hidden } })
  await page.waitForSelector('p', { state: 'attached' })
  await expect(page.locator('p')).toBeHidden()
  await start(page)
  await expect(page.locator('p')).toBeVisible()
  await expect(page.locator('[v-cloak]')).toHaveCount(0)
})

test('the page reads and looks as the same HTML does in a plain browser, before and after an update', async ({
  open,
}) => {
  const content = (n: number) => html`
    <p><b>bold</b> <i> spaced </i><span> <u>in</u></span>&nbsp;&amp;&copy;&lt; ${n}</p>
    <pre>
  first
    ${`\n${n}  two`}
</pre>
    <div style="white-space: pre-wrap">  a
      <b>b</b>
    </div>
    <textarea>
 &lt;t&gt; ${n}
</textarea>
    <table border="1"><tr><th>head</th></tr>${[n, n + 1].map((row) => html` <tr><td>${row}</td></tr> `)}</table>
    <table>${[n].map((row) => html`<tr><td colspan="${2}">${row}</td></tr>`)}</table>
    <svg viewBox="0 0 20 10" width="80">${[n, 9].map((x) => html`<circle cx="${x}" cy="5" r="2" />`)}<foreignObject width="9" height="9"><p>f</p></foreignObject></svg>
    ${['x', 'y'].map(
      (word) => html`
      <em>${word}</em>
    `,
    )}
    <select><option>a</option><option selected="${n > 1}">b</option></select>
    <input value="${n}" disabled="${n > 1}" title="${null}" class="${false}"><style>em { color: rgb(1, 2, 3) }</style>`
  class Mixed extends Component {
    @State() n = 1
    @Action() next() {
      this.n++
    }
    render() {
      return html`<main>${content(this.n)}</main>`
    }
  }
  const look = (page: Page) =>
    page.evaluate(`[document.querySelector('main').innerText, ...[...document.querySelectorAll('main *')].map((element) =>
      [element.namespaceURI, element.localName, element.value, element.getAttributeNames().sort(), JSON.stringify(element.getBoundingClientRect()), getComputedStyle(element).color].join())]`)
  const plain = async (n: number) => {
    const { page } = await open(html`<main>${content(n)}</main>`, { started: false })
    await page.waitForLoadState()
    return look(page)
  }
  const { page } = await open(Mixed)
  expect(await look(page)).toEqual(await plain(1))
  await page.evaluate(
    `window.before = [...document.querySelectorAll('main, main *')]; LiVue.first().call('next')`,
  )
  expect(await look(page)).toEqual(await plain(2))
  expect(await page.evaluate('before.filter((element) => !element.isConnected).length')).toBe(0)
})

test('a root can be a row, a list item, an SVG shape or a control', async ({ open }) => {
  const components = {
    row: counter((n) => html`<tr><td>${n}</td></tr>`),
    item: counter((n) => html`<li>${n}</li>`),
    shape: counter((n) => html`<g>${n > 1 && html`<circle r="${n}" />`}</g>`),
    field: counter((n) => html`<input value="${n}">`),
  }
  const view = html`<table><livue:row /><livue:row /></table><ul><livue:item /></ul><svg><livue:shape /></svg><livue:field />`
  const { page } = await open(view, { components })
  await page.evaluate(`Promise.all(LiVue.all().map((one) => one.call('next')))`)
  await expect(page.locator('table > tbody > tr, ul > li')).toHaveText(['2', '2', '2'])
  await expect(page.locator('body > input')).toHaveValue('2')
  expect(await page.evaluate(`document.querySelector('svg > g > circle').getBBox().width`)).toBe(4)
})

test('a frame is not loaded again by start-up', async ({ open }) => {
  class Framed extends Component {
    render() {
      return html`<div>${html`<iframe src="/frame"></iframe> <iframe src="/frame?${2}"></iframe>`}</div>`
    }
  }
  let loads = 0
  const { options, start } = slowly()
  const { page } = await open(Framed, {
    ...options,
    routes: (app) => app.get('/frame', (c) => c.html(`<p>${++loads}</p>`)),
  })
  await expect.poll(() => loads).toBe(2)
  await start(page)
  await page.evaluate('LiVue.first().$refresh()')
  await page.waitForLoadState()
  expect(loads).toBe(2)
})

test('start-up changes no state that an untouched control is bound to', async ({ open }) => {
  const form = {
    note: '\ntwo\nlines ',
    crlf: 'a\r\nb',
    text: ' a ',
    count: 7,
    on: true,
    size: 'm',
    picks: ['b'],
  }
  class Filled extends Component {
    @State() form = structuredClone(form)
    render() {
      return html`<div>
        <textarea v-model="form.note"></textarea><textarea v-model.live="form.crlf"></textarea>
        <input v-model.trim="form.text"><input type="number" v-model="form.count"><input type="checkbox" v-model="form.on">
        <input type="radio" value="m" v-model="form.size">
        <select v-model="form.picks" multiple><option>a</option><option>b</option></select>
      </div>`
    }
  }
  const { page } = await open(Filled)
  expect(await page.evaluate('JSON.parse(JSON.stringify(LiVue.first().state.form))')).toEqual(form)
  await expect(page.locator('textarea').first()).toHaveValue(form.note)
})

test('a root that starts the page again as it mounts leaves the later roots to the first start', async ({
  open,
}) => {
  class Eager extends Component {
    render() {
      return html`<p>First</p>
        @script
        onMounted(() => LiVue.start())
        @endscript`
    }
  }
  class Later extends Component {
    @State() count = 0
    render() {
      return html`<button @click="count++">${'{{ 6*7 }}'} {{ count }}</button>`
    }
  }
  const { page } = await open(html`<livue:eager /><livue:later />`, {
    components: { eager: Eager, later: Later },
  })
  await page.click('button')
  await expect(page.locator('button')).toHaveText('{{ 6*7 }} 1')
  expect(await page.evaluate('LiVue.all().map(({ $name }) => $name)')).toEqual(['eager', 'later'])
})

test('a root can gain a script and lose it, and each script ends before the next begins', async ({
  open,
}) => {
  class Staged extends Component {
    @State() stage = 0
    @Action() next() {
      this.stage++
    }
    render() {
      if (this.stage % 2 === 0) return html`<button @click="next()">Plain ${this.stage}</button>`
      return html`<button @click="next()">{{ word }} ${this.stage}</button>
        @script
        window.lives.push('begun')
        onUnmounted(() => window.lives.push('ended'))
        return { word: 'Scripted' }
        @endscript`
    }
  }
  const { page } = await open(Staged, { before: (tab) => tab.addInitScript('window.lives = []') })
  for (const text of ['Scripted 1', 'Plain 2', 'Scripted 3']) {
    await page.click('button')
    await expect(page.locator('button')).toHaveText(text)
  }
  expect(await page.evaluate('lives')).toEqual(['begun', 'ended', 'begun'])
  expect(await page.evaluate(`LiVue.first().$el === document.querySelector('button')`)).toBe(true)
})

test('a root inside a formula makes its new elements as MathML', async ({ open }) => {
  class Power extends Component {
    @State() isSquared = false
    render() {
      return html`<mrow><mi @click="isSquared = true">x</mi><mn v-if="isSquared">2</mn></mrow>`
    }
  }
  const { page } = await open(html`<math><livue:power /></math>`, { components: { power: Power } })
  await page.click('mi')
  expect(await page.locator('mn').evaluate((node) => node instanceof MathMLElement)).toBe(true)
})
