import { Action, Component, State, html, unsafeHtml } from 'livue/server'
import { describe } from 'vitest'
import { expect, test } from './support.js'

const HOSTILE = `'); window.pwned = 1; ('"\`\${window.pwned = 1}</div>{{ 6*7 }}\\`

describe('a region on any page', () => {
  test('has state, methods, getters and bindings', async ({ openPlain }) => {
    const { page } = await openPlain(`
      <div x-data="{ n: 1, name: '', get twice() { return this.n * 2 }, add(by) { this.n += by } }" x-cloak>
        <button @click="add(2)" :class="{ big: n > 2 }" class="b">add</button>
        <b x-text="twice">…</b> <p x-show="n > 2">shown</p>
        <input x-model="name"> <u x-text="name"></u> <em>{{ 6*7 }}</em>
      </div>`)
    await expect(page.locator('b')).toHaveText('2')
    await expect(page.locator('p')).toBeHidden()
    await page.click('button')
    await page.fill('input', 'Ada')
    await expect(page.locator('div')).toHaveText('add 6 shown Ada {{ 6*7 }}')
    await expect(page.locator('p')).toBeVisible()
    await expect(page.locator('button')).toHaveClass('b big')
    expect(await page.locator('[x-cloak]').count()).toBe(0)
  })

  test('reads and writes the scopes round it, the nearest first', async ({ openPlain }) => {
    const { page } = await openPlain(`
      <div x-data="{ total: 0, label: 'outer', rows: ['a', 'b'] }">
        <template x-for="(row, at) in rows" :key="row">
          <p x-data="{ own: at * 10, label: row, hit() { this.own++; this.total++ } }">
            <button @click="hit" x-text="label + own"></button>
          </p>
        </template>
        <template x-if="total > 1"><h1 x-text="label + total"></h1></template>
        <a @click="rows.reverse()">turn</a>
      </div>`)
    await page.click('text=b10')
    await page.click('text=b11')
    await page.click('a')
    await expect(page.locator('button')).toHaveText(['b12', 'a0'])
    await expect(page.locator('h1')).toHaveText('outer2')
  })

  test('runs init and x-init once, with $el, $refs, $watch and globals', async ({ openPlain }) => {
    const { page } = await openPlain(`
      <script>const log = []; function counter(n) { return { n, init() { log.push('init ' + this.$refs.go.id); this.$watch('n', (n) => log.push(n)) } } }</script>
      <div x-data="counter(4)"><button id="go" x-ref="go" x-init="await null; log.push($el.localName)" @click="n++; log.push($el.id)">go</button></div>
      <p x-init="log.push($el.localName)"></p>`)
    await page.click('button')
    await expect.poll(() => page.evaluate('log.toSorted()')).toEqual([5, 'button', 'go', 'init go', 'p'])
  })

  test('debounces, throttles and listens elsewhere', async ({ openPlain }) => {
    const { page } = await openPlain(
      `<div x-data="{ log: [], late: '' }">
        <input id="a" @input.debounce.300ms="log.push($event.target.value)" @keydown.escape.window="log.push('esc')">
        <button @click.throttle.1s="log.push('click')" @click.outside="log.push('out')">b</button>
        <input id="b" x-model.debounce.500ms="late"><p x-text="log.join() + '|' + late"></p>
      </div>`,
      { before: (tab) => tab.clock.install() },
    )
    await page.clock.pauseAt(Date.now() + 600_000)
    await page.locator('#a').pressSequentially('abc')
    await page.fill('#b', 'slow')
    await page.dblclick('button')
    await expect(page.locator('p')).toHaveText('click|')
    await expect(page.locator('#b')).toHaveValue('slow')
    await page.clock.runFor(1000)
    await page.click('button')
    await page.keyboard.press('Escape')
    await page.click('p')
    await expect(page.locator('p')).toHaveText('click,abc,click,esc,out|slow')
  })

  test('keeps the elements of the page, and what was typed before it started', async ({ openPlain }) => {
    const { page } = await openPlain(`
      <div x-data="{ q: '' }"><template x-if="!q"><input id="first"></template>
        <p v-if="false" class="gone">no</p><p id="kept" :title="q">yes</p><input id="q" x-model="q"></div>
      <script>kept.mark = q.mark = 1; q.value = 'early'; q.focus()</script>`)
    await expect(page.locator('#kept')).toHaveAttribute('title', 'early')
    expect(
      await page.evaluate('[kept.mark, q.mark, document.activeElement.id, kept.getAttributeNames()]'),
    ).toEqual([1, 1, 'q', ['id', 'title']])
    await expect(page.locator('.gone, #first')).toHaveCount(0)
  })

  test('can be the body or the whole document', async ({ openPlain }) => {
    for (const tag of ['body', 'html']) {
      const { page } = await openPlain(`<${tag} x-data="{ n: 1 }"><button @click="n++" x-text="n"></button>`)
      await page.click('button')
      await expect(page.locator('button')).toHaveText('2')
      await expect(page).toHaveTitle('Plain')
    }
  })

  test('ends when the page is left in place, and starts again on Back', async ({ openPlain }) => {
    const counter = (n: number) =>
      `x-data="{ n: ${n}, destroy() { ended.push(this.n) } }"><button @click="n++" x-text="n"></button>`
    const { page } = await openPlain(
      `<script>ended = []</script><body ${counter(1)}<a href="/next" x-navigate>next</a>`,
      {
        routes: (app) =>
          app.get('/next', (c) => c.html(`<script src="/livue/livue.js"></script><div ${counter(5)}</div>`)),
      },
    )
    await page.click('button')
    await page.click('a')
    await page.click('button:text("5")')
    await expect(page.locator('button')).toHaveText('6')
    await page.goBack()
    await page.click('button:text("1")')
    await expect(page.locator('button')).toHaveText('2')
    expect(await page.evaluate('ended')).toEqual([2, 6])
  })

  test('a name that a patch has deleted is undefined, and not the global of that name', async ({
    openPlain,
  }) => {
    const { page } = await openPlain(
      `<div x-data="{ open: 1 }"><b @click="$get('/clear')" x-text="typeof open"></b><u @click="open = 'x'">set</u></div>`,
      { routes: (app) => app.get('/clear', (c) => c.json({ open: null })) },
    )
    await page.click('b')
    await expect(page.locator('b')).toHaveText('undefined')
    await page.click('u')
    await expect(page.locator('b')).toHaveText('string')
  })

  test('warns of an unknown directive, and reports a faulty expression by itself', async ({
    openPlain,
    logged,
  }) => {
    const { page } = await openPlain(
      `<div x-data x-wobble><b x-text="none.such"></b><u x-text="1 + 1"></u></div>`,
    )
    await expect(page.locator('u')).toHaveText('2')
    expect(logged.splice(0)).toEqual([
      expect.stringContaining('x-wobble on <div>'),
      expect.stringContaining('"none.such" failed'),
    ])
  })

  test('is left to Alpine where the page has it', async ({ openPlain }) => {
    const markup = `<div x-data="{ n: 1 }" x-cloak=""><b x-text="n" @click="n++">raw</b></div>`
    const { page } = await openPlain(`<script>window.Alpine = {}</script><main>${markup}</main>`)
    expect(await page.innerHTML('main')).toBe(markup)
  })
})

class Tally extends Component {
  @State() count = 0
  @Action() add() {
    this.count++
  }
  render() {
    return html`<button id="tally" @click="add()">${this.count}</button>`
  }
}

describe('a region in a view outside components', () => {
  test('takes every hole as data, and holds components', async ({ open }) => {
    const { page } = await open(
      html`<div x-data="{ a: ${HOSTILE}, b: '${HOSTILE}', open: true }">
        <p x-text="a"></p><p x-text="b"></p><p x-text="${HOSTILE}"></p><p>${HOSTILE}</p>
        <a @click="open = !open">toggle</a><template x-if="open"><livue:tally /></template>
        ${unsafeHtml('<s x-init="window.pwned = 1" x-text="1">raw</s>')}
      </div>`,
      { csp: false, components: { tally: Tally } },
    )
    await expect(page.locator('p')).toHaveText(Array(4).fill(HOSTILE))
    await page.click('#tally')
    await expect(page.locator('#tally')).toHaveText('1')
    await page.click('a')
    await expect(page.locator('#tally')).toHaveCount(0)
    await page.click('a')
    await expect(page.locator('#tally')).toHaveText('1')
    await expect(page.locator('s')).toHaveText('raw')
    expect(await page.evaluate('window.pwned')).toBeUndefined()
  })

  test('gets the runtime on a page with no component', async ({ open }) => {
    const { page } = await open(html`<p x-data="{ n: ${3} }" x-text="n + 1"></p>`, { csp: false })
    await expect(page.locator('p')).toHaveText('4')
  })

  test('says once that it needs unsafe-eval, and the components in it still start', async ({
    open,
    logged,
  }) => {
    const { page } = await open(html`<div x-data><livue:tally /></div><p x-data></p>`, {
      components: { tally: Tally },
    })
    await page.click('#tally')
    await expect(page.locator('#tally')).toHaveText('1')
    expect(logged.splice(0)).toEqual([expect.stringContaining("needs 'unsafe-eval'")])
  })
})

describe("a region in a component's view", () => {
  class Menu extends Component {
    @State() items = ['tea']
    @State() note = ''
    @Action() add(item: string) {
      this.items.push(item)
    }
    render() {
      return html`<div x-data="{ open: false, picked: ${HOSTILE}, pick(item) { this.picked = item } }" x-cloak>
        <button id="open" @click="open = !open" x-init="$el.title = 'ready'">open</button>
        <ul x-show="open">${this.items.map((item) => html`<li key="${item}" @click="pick(${item})" :class="{ on: picked === ${item} }">${item}</li>`)}</ul>
        <template x-for="item in items" :key="item">
          <p x-data="{ hits: 0 }" @click.throttle.1ms="hits++; add(item + items.length)">${html`<b x-text="item + ':' + hits"></b>`}</p>
        </template>
        <template x-if="open"><h1 x-data="{ own: 1 }" x-text="picked + own"></h1></template>
        <h2 v-if="open" x-data="{ own: 2 }" x-text="own + note"></h2>
        <input x-model.live="note"><output>${this.note}</output>
      </div>`
    }
  }

  test('is in the first HTML, as far as the server can work it out', async ({ open }) => {
    class Panel extends Component {
      @State() open = true
      @State() n = 2
      render() {
        return html`<div>
          <p x-data="{ open: false, get twice() { return this.n * 2 }, get own() { return this.local + '!' } }">
            <b v-if="open" class="open">open</b><b x-text="twice"></b><b x-text="own">wait</b>
          </p>
          <p x-data="make()"><b x-text="n">wait</b></p>
        </div>
        @script
        return { local: 'here', make: () => ({ n: 9 }) }
        @endscript`
      }
    }
    const { page, url } = await open(Panel)
    const served = await (await fetch(url)).text()
    expect(served.match(/<b[ >].*?<\/b>/g)).toEqual(['<b>4</b>', '<b>wait</b>', '<b>wait</b>'])
    await expect(page.locator('b:not(.open)')).toHaveText(['4', 'here!', '9'])
  })

  test('works under the strict policy, and keeps its state through updates', async ({ open }) => {
    const { page } = await open(Menu)
    await expect(page.locator('#open')).toHaveAttribute('title', 'ready')
    await page.click('#open')
    await expect(page.locator('h1')).toHaveText(`${HOSTILE}1`)
    await page.click('li')
    await page.click('b')
    await expect(page.locator('li')).toHaveText(['tea', 'tea1'])
    await expect(page.locator('b')).toHaveText(['tea:1', 'tea1:0'])
    await expect(page.locator('li.on')).toHaveText('tea')
    await page.fill('input', 'hot')
    await expect(page.locator('output')).toHaveText('hot')
    await expect(page.locator('h2')).toHaveText('2hot')
    await expect(page.locator('div')).toHaveAttribute('data-livue-id')
  })
})
