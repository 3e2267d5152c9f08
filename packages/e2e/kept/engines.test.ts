// What browsers do differently: restoring and resetting forms, editing content, and leaving a page.
import { Action, Component, Guarded, State, html } from 'livue/server'
import { expect, vi } from 'vitest'
import { inEachEngine } from '../support/engines/index.js'
import { NONCE } from '../support/site.js'
import { HAS_SAFEGUARDS, NOTICE, forgetFailures } from './support.js'

const PATIENCE = { timeout: 20_000 }

function createRecord() {
  const record = { title: 'old', isDone: false, writes: [] as string[] }
  class Editor extends Component {
    @State() title = record.title
    @State() slow = ''
    updated(field: string, value: string) {
      record.writes.push(value)
      if (field === 'title') record.title = value
    }
    @Action() toggle() {
      record.isDone = !record.isDone
      record.writes.push('toggle')
    }
    @Action() fail() {
      throw new Error('broken')
    }
    render() {
      return html`<form>
        <input id="title" name="title" v-model.live="title"><input id="slow" v-model.live.debounce.600s="slow">
        <input id="done" name="done" type="checkbox" checked="${record.isDone}" @change="toggle()">
        <button type="button" @click="fail()">Fail</button><a href="/other">Other</a>
        <output>${this.title} ${String(record.isDone)}</output>
      </form>`
    }
  }
  const routes = (app) => app.get('/other', (c) => c.html('<!doctype html><h1>Other</h1>'))
  return { record, Editor, routes }
}

inEachEngine((test, engine) => {
  test('values that the browser restores are not written over a newer record', async ({ open }) => {
    const { record, Editor, routes } = createRecord()
    const { page } = await open(Editor, { routes })
    async function editThenChange(title: string) {
      await page.type('#title', '!')
      await page.click('#done')
      await page.expectText('output', `${record.title.replace('!', '')}! true`)
      Object.assign(record, { title, isDone: false, writes: [] })
    }
    async function expectNewer(title: string) {
      await page.expectResult('document.readyState', 'complete')
      await page.expectText('output', `${title} false`)
      await page.evaluate('LiVue.first().sync()')
      expect(record.writes).toEqual([])
      await page.expectResult('[title.value, done.checked]', [title, false])
    }
    await editThenChange('newer')
    await page.reload()
    await expectNewer('newer')

    await editThenChange('newest')
    // These keep the page out of the back/forward cache.
    await page.evaluate(
      `(addEventListener('unload', () => {}), void navigator.locks.request('page', () => new Promise(() => {})).catch(() => {}))`,
    )
    await page.click('a')
    await page.expectText('h1', 'Other')
    await page.go(-1)
    await page.whenStarted()
    // The page may come from the HTTP cache, so what it shows at first is not the point here.
    await page.expectResult('document.readyState', 'complete')
    await page.evaluate('LiVue.first().sync()')
    expect(record.writes).toEqual([])
    await page.expectResult('title.value === LiVue.first().state.title', true)
  })

  test('a draft that is not live agrees with the state after a reload', async ({ open }) => {
    class Draft extends Component {
      @State() text = ''
      render() {
        return html`<form><input name="text" v-model="text"><p>[{{ text }}]</p></form>`
      }
    }
    const { page } = await open(Draft)
    await page.type('input', 'draft')
    await page.reload()
    // Only Firefox restores controls on a reload.
    const text = engine === 'Firefox' ? 'draft' : ''
    await page.expectValue('input', text)
    await page.expectText('p', `[${text}]`)
  })

  test('an edit that waits on a debounce leaves with the page', async ({ open }) => {
    const { record, Editor, routes } = createRecord()
    const { page } = await open(Editor, { routes, path: '/other', started: false })
    await page.goto('/')
    await page.expectResult(HAS_SAFEGUARDS, true)
    await page.type('#slow', 'reload')
    await page.reload()
    await vi.waitFor(() => expect(record.writes).toEqual(['reload']), PATIENCE)
    await page.expectResult(HAS_SAFEGUARDS, true)
    await page.type('#slow', 'back')
    await page.go(-1)
    await vi.waitFor(() => expect(record.writes).toEqual(['reload', 'back']), PATIENCE)
  })

  test('a tick, Enter and a click before start-up each run once', async ({ open }) => {
    const calls: string[] = []
    class Early extends Component {
      @Action() note(what: string) {
        calls.push(what)
      }
      render() {
        return html`<div>
          <input id="tick" type="checkbox" @click="note('tick')"><button @click="note('click')">Go</button>
          <form><input id="text" name="text" @keydown.enter.prevent="note('enter')"></form>
        </div>`
      }
    }
    // The test adds the runtime itself, as a driver waits for the page's own scripts.
    const { page } = await open(Early, { customVue: true, started: false })
    await page.click('#tick')
    await page.type('#text', 'a')
    await page.press('Enter')
    await page.click('button')
    await page.click('button')
    await page.evaluate(
      `void document.head.append(Object.assign(document.createElement('script'), { nonce: '${NONCE}', src: '/livue/livue.js' }))`,
    )
    await vi.waitFor(() => expect(calls).toEqual(['tick', 'enter', 'click']), PATIENCE)
    await page.expectResult('[tick.checked, location.search]', [true, ''])
  })

  test('the notice shows under a strict policy', async ({ open, logged }) => {
    const { page } = await open(createRecord().Editor)
    await page.click('button')
    await page.expectResult(
      `getComputedStyle(document.querySelector('${NOTICE}') ?? document.body).display`,
      'flex',
    )
    await page.click(`${NOTICE} button`)
    await page.expectText(NOTICE, [])
    forgetFailures(logged)
  })

  test('after a reset, the controls, the state and the server agree', async ({ open }) => {
    class Order extends Component {
      @State() form = { name: 'Ada', note: 'hi', extras: ['a'], size: 's', colour: 'red' }
      render() {
        return html`<form>
          <input id="who" v-model.live="form.name"><textarea v-model="form.note"></textarea>
          ${['a', 'b'].map((extra) => html`<input type="checkbox" id="${extra}" value="${extra}" v-model="form.extras">`)}
          ${['s', 'm'].map((size) => html`<input type="radio" name="size" id="${size}" value="${size}" v-model="form.size">`)}
          <select v-model="form.colour"><option>blue</option><option>red</option></select>
          <button type="reset">Reset</button><p>${Object.values(this.form).join(' ')}</p>
        </form>`
      }
    }
    const { page } = await open(Order)
    for (const id of ['#a', '#b', '#m']) await page.click(id)
    await page.type('textarea', '!')
    await page.type('#who', '!')
    await page.expectText('p', 'Ada! hi! b m red')
    await page.click('[type=reset]')
    await page.expectText('p', 'Ada hi a s red')
    await page.expectValue('#who,textarea,input:checked,select', ['Ada', 'hi', 'a', 's', 'red'])
  })

  test('slow replies move no letter or caret in editable content', async ({ open }) => {
    const waiting: (() => void)[] = []
    class Heading extends Component {
      @Guarded() title = 'Hi'
      @Action() async rename(title: string) {
        await new Promise<void>((resolve) => waiting.push(resolve))
        this.title = title.toUpperCase()
      }
      render() {
        return html`<div><h1 contenteditable @input="rename($event.target.textContent)">${this.title}</h1><p>${this.title}</p><input></div>`
      }
    }
    const { page } = await open(Heading)
    async function answer(title: string) {
      await vi.waitFor(() => expect(waiting).toHaveLength(1), PATIENCE)
      waiting.shift()!()
      await page.expectText('p', title)
    }
    await page.type('h1', 'a')
    // Until its request has left, the next key would join it.
    await vi.waitFor(() => expect(waiting).toHaveLength(1), PATIENCE)
    await page.type('h1', 'b')
    await answer('HIA')
    await page.type('h1', 'c')
    await answer('HIAB')
    await answer('HIABC')
    await page.type('h1', 'd')
    await answer('HIABCD')
    await page.expectText('h1', 'Hiabcd')
    await page.click('input')
    await page.expectText('h1', 'HIABCD')
  })
})
