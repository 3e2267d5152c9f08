// The main features, once each. Their details are tested in Chromium alone, in the other folders.
import { PassThrough } from 'node:stream'
import type { Hono } from 'hono'
import {
  Action,
  Component,
  Island,
  Lazy,
  On,
  PiniaStore,
  Reactive,
  Session,
  State,
  TabSync,
  Transition,
  Upload,
  Url,
  Validate,
  html,
  type LiVueServer,
  type UploadedFile,
} from 'livue/server'
import { expect } from 'vitest'
import { memoryStorage } from '../../server/src/test-support/files.js'
import type { EngineTest } from '../support/engines/index.js'
import { NONCE } from '../support/site.js'

class Counter extends Component {
  @State() count = 0
  @Action() add() {
    this.count++
  }
  render() {
    return html`<div><button @click="add()">Add</button><output>${this.count}</output></div>`
  }
}

function stateCases(test: EngineTest) {
  test('an action runs on the server, and the view follows', async ({ open }) => {
    const { page } = await open(Counter)
    await page.click('button')
    await page.click('button')
    await page.expectText('output', '2')
  })

  test("a user's text stays text", async ({ open }) => {
    class Echo extends Component {
      @State() text = ''
      render() {
        return html`<div><input v-model.live="text"><p title="${this.text}">${this.text}</p></div>`
      }
    }
    const text = '<b>{{ 6*7 }}</b>"'
    const { page } = await open(Echo)
    await page.type('input', text)
    await page.expectText('p', text)
    expect(await page.evaluate(`document.querySelector('p').title`)).toBe(text)
  })

  test('a late reply keeps what was typed meanwhile, and the caret', async ({ open }) => {
    let answer!: () => void
    const mayAnswer = new Promise<void>((resolve) => (answer = resolve))
    class Note extends Component {
      @State() text = ''
      @State() saved = ''
      @Action() async save() {
        await mayAnswer
        this.saved = this.text
      }
      render() {
        return html`<form @submit.prevent="save()">
          <input v-model="text"><i>{{ livue.loading ? 'saving' : 'idle' }}</i><output>${this.saved}</output></form>`
      }
    }
    const { page } = await open(Note)
    await page.type('input', 'one')
    await page.press('Enter')
    await page.expectText('i', 'saving')
    await page.type('input', ' to')
    await page.press('ArrowLeft')
    answer()
    await page.expectText('output', 'one')
    await page.type('input', 'w')
    await page.expectValue('input', 'one two')
  })

  test('validation messages show, and go once the form is right', async ({ open }) => {
    class Signup extends Component {
      @Validate('required|email') email = ''
      @State() agrees = false
      saved = ''
      @Action() async save() {
        await this.validate()
        this.saved = `${this.email} ${this.agrees}`
      }
      render() {
        return html`<form @submit.prevent="save()">
          <input id="email" v-model="email"><input id="agrees" type="checkbox" v-model="agrees">
          <small v-if="$errors.email">{{ $errors.email }}</small><button>Save</button><output>${this.saved}</output></form>`
      }
    }
    const { page } = await open(Signup)
    await page.click('button')
    await page.expectText('small', 'The email field is required.')
    await page.type('#email', 'ada@example.org')
    await page.click('#agrees')
    await page.click('button')
    await page.expectText('output', 'ada@example.org true')
    await page.expectText('small', [])
  })

  test('a session value outlives a reload', async ({ open }) => {
    class Remembered extends Counter {
      @Session() count = 0
    }
    const { page } = await open(Remembered)
    await page.click('button')
    await page.expectText('output', '1')
    await page.reload()
    await page.expectText('output', '1')
  })

  test('state reaches a second window', async ({ open }) => {
    @TabSync({ reactive: true })
    class Shared extends Counter {}
    // The feature loads on demand, so the test waits until each window has opened its channel.
    const view = html`<script nonce="${NONCE}">
      window.BroadcastChannel = class extends BroadcastChannel { hasOpened = (window.isListening = true) }
      </script><livue:shared />`
    const { page, openWindow } = await open(view, { components: { shared: Shared } })
    const other = await openWindow()
    for (const each of [page, other]) await each.expectResult('window.isListening', true)
    await other.click('button')
    await page.expectText('output', '1')
  })

  test('a view script shares a Pinia store with the server', async ({ open }) => {
    class Basket extends Component {
      @PiniaStore() basket = { items: 1 }
      @Action() double() {
        this.basket.items *= 2
      }
      render() {
        return html`<div><button id="add" @click="mine.items++">{{ label }}</button><button id="double" @click="double()">Double</button></div>
          @script
          const mine = useStore('basket')
          return { mine, label: computed(() => mine.items + ' items') }
          @endscript`
      }
    }
    const { page } = await open(Basket)
    await page.expectText('#add', '1 items')
    await page.click('#add')
    await page.click('#double')
    await page.expectText('#add', '4 items')
  })
}

function viewCases(test: EngineTest) {
  test('keyed rows move with what was typed in them', async ({ open }) => {
    class Rows extends Component {
      @State() names = ['a', 'b', 'c']
      @Action() rotate() {
        this.names = [...this.names.slice(1), this.names[0]]
      }
      render() {
        const rows = this.names.map((name) => html`<li key="${name}">${name}<input id="${name}"></li>`)
        return html`<div><button @click="rotate()">Rotate</button><ul>${rows}</ul></div>`
      }
    }
    const { page } = await open(Rows)
    await page.type('#a', 'kept')
    await page.click('button')
    await page.expectText('li', ['b', 'c', 'a'])
    await page.expectValue('input', ['', '', 'kept'])
  })

  test('props reach a child, and an event reaches an island', async ({ open }) => {
    class Gauge extends Component {
      @Reactive() level = 0
      render() {
        return html`<b>${this.level}</b>`
      }
    }
    @Island()
    class Log extends Component {
      @State() heard = ''
      @On('raised') hear(level: number) {
        this.heard = `Raised to ${level}`
      }
      render() {
        return html`<i>${this.heard}</i>`
      }
    }
    class Tank extends Component {
      @State() level = 1
      @Action() raise() {
        this.dispatch('raised', ++this.level)
      }
      render() {
        return html`<div><button @click="raise()">Raise</button><livue:gauge :level="${this.level}" /><livue:log /></div>`
      }
    }
    const { page } = await open(Tank, { components: { gauge: Gauge, log: Log } })
    await page.click('button')
    await page.expectText('b, i', ['2', 'Raised to 2'])
  })

  test('a lazy component loads when it is scrolled to', async ({ open }) => {
    @Lazy()
    class Far extends Counter {
      placeholder() {
        return html`<div><output>Waiting</output></div>`
      }
    }
    const { page } = await open(html`<svg height="5000"></svg><livue:far />`, { components: { far: Far } })
    await page.expectText('output', 'Waiting')
    await page.evaluate(`document.querySelector('output').scrollIntoView()`)
    await page.expectText('output', '0')
  })

  test('teleported content belongs to its component', async ({ open }) => {
    class Dialog extends Counter {
      render() {
        return html`<div>@teleport('aside')<button @click="add()">${this.count}</button>@endteleport</div>`
      }
    }
    const { page } = await open(html`<livue:dialog /><aside></aside>`, { components: { dialog: Dialog } })
    await page.click('aside button')
    await page.expectText('aside button', '1')
  })

  test('an action with a view transition updates the view', async ({ open }) => {
    class Steps extends Counter {
      @Transition({ type: 'forward' }) add() {
        this.count++
      }
    }
    const { page } = await open(Steps)
    await page.click('button')
    await page.expectText('output', '1')
  })
}

function transportCases(test: EngineTest) {
  test('uploaded files reach an action', async ({ open }) => {
    class Inbox extends Component {
      @Upload({ maxFiles: 2 }) files: UploadedFile[] = []
      @State() lines: string[] = []
      @Action() async read() {
        for (const file of this.files) this.lines.push(`${file.originalName}: ${await file.text()}`)
      }
      render() {
        return html`<div><input type="file" multiple v-model="files"><b>{{ files.length }}</b>
          <button @click="read()">Read</button><p v-for="line in lines">{{ line }}</p></div>`
      }
    }
    const { page } = await open(Inbox, { files: { storage: memoryStorage() } })
    await page.upload('input', { 'menu.txt': 'café', 'notes.txt': 'tea' })
    await page.expectText('b', '2')
    await page.click('button')
    await page.expectText('p', ['menu.txt: café', 'notes.txt: tea'])
  })

  test('streamed text shows before the action ends', async ({ open }) => {
    const source = new PassThrough({ objectMode: true })
    class Writer extends Component {
      @State() answer = ''
      @Action() async write() {
        this.answer = await this.stream('draft', source)
      }
      render() {
        return html`<div><button @click="livue.stream('write')">Write</button><p v-stream="'draft'"></p><output>${this.answer}</output></div>`
      }
    }
    const { page } = await open(Writer)
    await page.click('button')
    source.write('one')
    await page.expectText('p', 'one')
    source.end(' two')
    await page.expectText('output', 'one two')
  })

  test("a route's event stream patches the page", async ({ open }) => {
    class Feed extends Component {
      render() {
        return html`<button id="more" @click="$post('/more')">More</button>`
      }
    }
    const { page } = await open(html`<livue:feed /><main></main>`, {
      components: { feed: Feed, counter: Counter },
      routes: (app, livue) =>
        app.post('/more', (c) =>
          livue.handle(c.req.raw, (_, reply) => reply.append('main', html`<livue:counter />`)),
        ),
    })
    await page.click('#more')
    await page.expectResult(`LiVue.getByName('counter').length`, 1)
    await page.click('main button')
    await page.expectText('main output', '1')
  })
}

function historyCases(test: EngineTest) {
  test('state in the URL follows Back, Forward and a reload', async ({ open }) => {
    class Paged extends Counter {
      @Url({ history: true }) count = 0
    }
    const { page } = await open(Paged)
    await page.click('button')
    await page.expectPath('/?count=1')
    await page.go(-1)
    await page.expectText('output', '0')
    await page.go(1)
    await page.expectText('output', '1')
    await page.reload()
    await page.expectText('output', '1')
  })

  test('a link and Back change the page without loading a document', async ({ open }) => {
    const routes = (app: Hono, livue: LiVueServer) =>
      app.get('/pages/:name', (c) => {
        const name = c.req.param('name')
        return livue.render(
          c.req.raw,
          html`<!doctype html><html><head><title>${name}</title></head><body>
            <nav x-navigate><a href="/pages/second">Next</a></nav><h1>${name}</h1><livue:counter /></body></html>`,
        )
      })
    const { page } = await open(html``, { path: '/pages/first', routes, components: { counter: Counter } })
    await page.evaluate('window.isSameDocument = true')
    await page.click('a')
    await page.expectText('h1', 'second')
    await page.expectPath('/pages/second')
    await page.click('button')
    await page.expectText('output', '1')
    await page.go(-1)
    await page.expectText('h1', 'first')
    expect(await page.evaluate('[document.title, window.isSameDocument]')).toEqual(['first', true])
  })
}

export function smokeCases(test: EngineTest): void {
  for (const define of [stateCases, viewCases, transportCases, historyCases]) define(test)
}
