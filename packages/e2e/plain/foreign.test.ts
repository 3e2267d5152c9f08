import { describe } from 'vitest'
import { echo, laravel, lazy, mounted, renderAs, snapshotOf } from './laravel.js'
import { expect, test } from './support.js'

const setup = (code: string) => `<script type="application/livue-setup">${code}</script>`

describe('markup', () => {
  test('an update keeps the nodes, the typing and the script of the first page', async ({ openPlain }) => {
    const view = (title: string, id: number) =>
      `<form class='f'><h1>${title}</h1>${id > 1 ? '<p>new</p>' : ''}<input id="field-${id}" v-model="name"><b @click="own++">{{ own }}</b></form>
      ${setup('const own = ref(0); return { own }')}`
    const { page } = await openPlain(
      mounted('form', view('one', 1), { name: '' }).replace('<form', '<form data-livue-scope-x'),
      echo(),
    )
    await page.click('b')
    await page.fill('input', 'Ada')
    await page.evaluate('nodes = [...document.querySelectorAll("form, form *")]')
    await renderAs(page, view('two', 2))
    await expect(page.locator('form[data-livue-scope-x] > *')).toHaveText(['two', 'new', '', '1'])
    await expect(page.locator('input')).toHaveValue('Ada')
    await expect(page.locator('input')).toBeFocused()
    expect(await page.evaluate('nodes.every((node) => node.isConnected)')).toBe(true)
  })

  test('a new root element shows its children and takes later updates', async ({ openPlain }) => {
    const { page } = await openPlain(mounted('panel', '<div id="a"><p>1</p></div>'), echo())
    await renderAs(page, '<section id="b"><p>2</p></section>')
    await renderAs(page, '<section id="c"><p>3</p></section>')
    await expect(page.locator('[data-livue-id]')).toHaveId('c')
    await expect(page.locator('p')).toHaveText('3')
  })

  test('names survive the case that the browser gives them, and replies never meet its parser', async ({
    openPlain,
  }) => {
    const tag = '<PriceTag :unitPrice="n" @update:unitPrice="n = $event"'
    const { page } = await openPlain(
      `${mounted('shop', `<div>${tag}></PriceTag></div>`, { n: 1 })}<script>
        LiVue.setup((app) => app.component('PriceTag', { props: ['unitPrice'], emits: ['update:unitPrice'],
          render() { return Vue.h('td', { onClick: () => this.$emit('update:unitPrice', 5) }, 'costs ' + this.unitPrice) } }))</script>`,
      echo(),
    )
    await page.click('text=costs 1')
    await expect(page.locator('td')).toHaveText('costs 5')
    await renderAs(page, `<div><table><tr>${tag} /><td>a<td>b<tr><td>c</table><ul><li>d<li>e</ul></div>`)
    await expect(page.locator('tbody > tr > td, ul > li')).toHaveText(['costs 5', 'a', 'b', 'c', 'd', 'e'])
  })

  test('text is never rewritten, and {{ }} can be turned off', async ({ openPlain }) => {
    const body = mounted('note', '<p :title="n">{{ 6*7 }} costs $errors</p>', { n: 1 })
    const on = await openPlain(body)
    await expect(on.page.locator('p')).toHaveText('42 costs $errors')
    const off = await openPlain(`<script>LiVue.configure({ interpolation: false })</script>${body}`)
    await expect(off.page.locator('p[title="1"]')).toHaveText('{{ 6*7 }} costs $errors')
  })

  test('a region in a component reads its state, and one for Alpine is left alone', async ({ openPlain }) => {
    const region = `<p x-data="{ own: 1 }" x-text="own + n" @click="go()">raw</p>`
    const body = mounted('panel', `<div>${region}<b>{{ n }}</b></div>`, { n: 1 })
    const server = laravel((update) => void (update.state.n = 5))
    const ours = await openPlain(body, server)
    await ours.page.click('p')
    await expect(ours.page.locator('p')).toHaveText('6')
    const theirs = await openPlain(
      `${body}<script>Alpine = {}; before = document.querySelector('p')</script>`,
    )
    await expect(theirs.page.locator('b')).toHaveText('1')
    expect(await theirs.page.evaluate('before.isConnected && before.outerHTML')).toBe(region)
  })

  test('v-pre keeps user text from running, on the first page and after', async ({ openPlain }) => {
    const view = (n: number) =>
      `<div><p v-pre title="{{ ${n} }}">{{ ${n}*7 }} <b v-if="no" @click="x">b</b></p></div>`
    const { page } = await openPlain(mounted('note', view(6)), echo())
    await expect(page.locator('p')).toHaveText('{{ 6*7 }} b')
    await renderAs(page, view(7))
    await expect(page.locator('p')).toHaveText('{{ 7*7 }} b')
  })

  test('v-ignore keeps its content, v-replace does not, and a changed value shows', async ({ openPlain }) => {
    const view = (n: number) =>
      `<div><p v-ignore><b>${n}</b></p><input id="a" v-replace><input id="b"><input id="c" value="${n}"></div>`
    const { page } = await openPlain(mounted('panel', view(1)), echo())
    for (const id of ['#a', '#b', '#c']) await page.fill(id, 'typed')
    await renderAs(page, view(2))
    expect(await page.evaluate('[a.value, b.value, c.value]')).toEqual(['', 'typed', '2'])
    await expect(page.locator('b')).toHaveText('1')
  })
})

describe('replies', () => {
  test('fragments replace their parts, and an unknown one asks for the whole view', async ({ openPlain }) => {
    const part = (name: string, text: string) =>
      `<!--livue-fragment:${name}-->${text}<!--/livue-fragment:${name}-->`
    const server = laravel(({ method, params: [name, text] }) =>
      method
        ? { fragments: { [name as string]: part(name as string, text as string) } }
        : { html: '<div>whole</div>' },
    )
    const { page } = await openPlain(
      mounted('panel', `<div>${part('a', `a ${part('b', 'b')}`)} c ${part('d', 'd')}</div>`, { n: 1 }),
      server,
    )
    const send = (...params: string[]) => page.evaluate(`LiVue.first().call('go', ${JSON.stringify(params)})`)
    await send('b', '<b>{{ n }} $& </b>')
    await send('d', 'D')
    await expect(page.locator('div')).toHaveText('a 1 $& c D')
    await send('a', 'A')
    await expect(page.locator('div')).toHaveText('A c D')
    await send('b', 'gone')
    await expect(page.locator('div')).toHaveText('whole')
  })

  test('typed values are plain in templates and diffs, at any depth', async ({ openPlain }) => {
    const state = {
      due: ['2030-01-02T00:00:00+00:00', { s: 'crb' }],
      form: [
        { size: ['l', { s: 'enm', class: 'Size' }], tags: [['a'], { s: 'clc', class: 'Collection' }] },
        { s: 'frm', class: 'Order' },
      ],
    }
    const server = laravel(() => ({}))
    const { page } = await openPlain(
      mounted(
        'order',
        `<p @click="form.tags.push('b'); go()">{{ due.slice(0, 4) }} {{ form.size }} {{ form.tags.join() }}</p>`,
        state,
      ) + mounted('empty', '<b>{{ typeof livue.$id }}</b>', []),
      server,
    )
    await expect(page.locator('p, b')).toHaveText(['2030 l a', 'string'])
    await page.click('p')
    await expect.poll(() => server.updates[0]?.diffs).toEqual({ form: { size: 'l', tags: ['a', 'b'] } })
  })

  test('a render error shows its box and is reported', async ({ openPlain, logged }) => {
    const { page } = await openPlain(
      mounted('panel', '<p @click="go()">fine</p>'),
      laravel(() => ({ renderError: 'No such view.', html: '<div>broken</div>' })),
    )
    await page.click('p')
    await expect(page.locator('body div')).toHaveText('broken')
    expect(logged.splice(0)).toEqual([expect.stringContaining('No such view.')])
  })

  test('a transition wraps only the reply that names one', async ({ openPlain }) => {
    const server = laravel(({ memo, params: [type] }) => {
      Object.assign(memo, { transitionType: type ?? undefined })
      return { html: `<p>${String(type)}</p>` }
    })
    const { page } = await openPlain(
      `${mounted('panel', '<p></p>')}<script>count = 0; const start = document.startViewTransition
        document.startViewTransition = (options) => (count++, start.call(document, options))</script>`,
      server,
    )
    await renderAs(page, 'forward')
    await expect(page.locator('p')).toHaveText('forward')
    await page.evaluate('LiVue.first().call("go")')
    expect(await page.evaluate('count')).toBe(1)
  })

  test('tabs share the fields that tabSync names', async ({ openPlain, tabs }) => {
    const tabSync = { enabled: true, only: ['n'], except: [], reactive: false }
    const { page } = await openPlain(
      mounted('cart', '<p @click="go()">{{ n }} {{ own }}</p>', { n: 0, own: 0 }, { tabSync }),
      laravel(({ state }) => void Object.assign(state, { n: 1, own: 1 })),
    )
    const other = await tabs.newPage()
    await other.goto(page.url())
    await expect(other.locator('p')).toHaveText('0 0')
    await page.click('p')
    await expect(other.locator('p')).toHaveText('1 0')
  })

  test('a store follows its bridge', async ({ openPlain }) => {
    const bridge = { total: { prop: 'n', mode: 'two-way' } }
    const stores = [{ name: 'cart', scope: 'component', source: 'component', state: { total: 1 }, bridge }]
    const { page } = await openPlain(
      mounted('cart', '<p @click="stores.cart.total++">{{ n }}</p>', { n: 1 }, { stores }),
    )
    await page.click('p')
    await expect(page.locator('p')).toHaveText('2')
  })

  test('an error boundary and a download are understood', async ({ openPlain, logged }) => {
    const errorBoundary = {
      hasError: true,
      errorHandled: true,
      errorMessage: 'Out of stock',
      errorMethod: 'go',
      recover: true,
    }
    const server = laravel(({ params }) =>
      params[0] ? { download: { token: 't', name: 'a.txt' } } : { errorBoundary },
    )
    const { page } = await openPlain(
      mounted('panel', '<p @click="go()">[{{ livue.errorState.errorMessage }}]</p>'),
      {
        routes(app, livue) {
          server.routes(app, livue)
          app.get('/livue/download', (c) =>
            c.body(c.req.query('token') ?? '', 200, {
              'Content-Disposition': 'attachment; filename="a.txt"',
            }),
          )
        },
      },
    )
    await page.click('p')
    await expect(page.locator('p')).toHaveText('[Out of stock]')
    const [download] = await Promise.all([page.waitForEvent('download'), renderAs(page, 'file')])
    expect(download.suggestedFilename()).toBe('a.txt')
    expect(logged.splice(0).filter((line) => !line.includes('Out of stock'))).toEqual([])
  })

  test('a call whose reply is lost is never sent again', async ({ openPlain, logged }) => {
    const { page } = await openPlain(mounted('panel', '<p></p>'))
    let sent = 0
    await page.route('**/livue/update', (route) => (sent++, route.abort()))
    expect(await page.evaluate('LiVue.first().call("go").catch(() => "failed")')).toBe('failed')
    expect(sent).toBe(1)
    expect(logged.splice(0)).toContainEqual(expect.stringContaining('[LiVue]'))
  })
})

describe('children', () => {
  const row = (key: string, name = 'row') =>
    mounted(name, `<li key="${key}" @click="n++">${key}{{ n }}</li>`, { n: 0 })

  test('keep their state by list and key, and end when they are gone', async ({ openPlain }) => {
    const view = (left: string[], right: string[]) =>
      `<div><ul id="l">${left.map((key) => row(key)).join('')}</ul><ul id="r">${right.map((key) => row(key)).join('')}</ul></div>`
    const { page } = await openPlain(mounted('lists', view(['a', 'b'], ['a', 'c'])), echo())
    await page.click('#l :text("a0")')
    await page.dblclick('#r :text("a0")')
    await renderAs(page, view(['d', 'b', 'a'], ['a']))
    await expect(page.locator('li')).toHaveText(['d0', 'b0', 'a1', 'a2'])
    expect(await page.evaluate('LiVue.getByName("row").length')).toBe(4)
    await renderAs(page, '<div></div>')
    expect(await page.evaluate('LiVue.all().length')).toBe(1)
  })

  test('one with state of its own is asked to render a changed Reactive prop', async ({ openPlain }) => {
    const gauge = (level: unknown, own: unknown) =>
      `<b @click="own++; go()">${String(level)}/${String(own)}</b>`
    const view = (level: number) =>
      `<div>${mounted('gauge', gauge(level, 0), { level, own: 0 }, { reactive: ['level'] })}</div>`
    const server = laravel(({ memo, state, params }) => ({
      html: memo.name === 'gauge' ? gauge(state.level, state.own) : params[0],
    }))
    const { page } = await openPlain(mounted('panel', view(1)), server)
    await page.click('b')
    await expect(page.locator('b')).toHaveText('1/1')
    await renderAs(page, view(2))
    await expect(page.locator('b')).toHaveText('2/1')
  })

  test('each gets its own script, and an island starts with the page on its own nodes', async ({
    openPlain,
  }) => {
    const child =
      mounted('child', '<b data-livue-island @click="inner++">{{ inner }}</b>') +
      setup('return { inner: ref(1) }')
    const view = `<div><u>{{ outer }}</u>${child}${setup('return { outer: 2 }')}</div>`
    const { page } = await openPlain(
      `${mounted('parent', view)}<script>apps = 0; LiVue.setup(() => apps++); before = document.querySelector('b')</script>`,
      echo(),
    )
    await page.click('b')
    await renderAs(page, view)
    await expect(page.locator('u, b')).toHaveText(['2', '2'])
    // The third app is the test's own region.
    expect(await page.evaluate('[apps, before.isConnected]')).toEqual([3, true])
  })

  test('a lazy one loads once, on a page or in a parent', async ({ openPlain }) => {
    const loaded: unknown[] = []
    const server = laravel(
      ({ params: [html] }) => ({ html }),
      ({ props }) => (
        loaded.push(props),
        { html: '<b @click="n++">{{ n }}</b>', snapshot: snapshotOf('card', props) }
      ),
    )
    const card = (n: number) => lazy({ name: 'card', props: { n }, onLoad: true, ref: 'card' }, 'wait')
    const view = (title: string) => `<div><h1 :title="livue.refs.card?.state.n">${title}</h1>${card(1)}</div>`
    const { page } = await openPlain(mounted('parent', view('one')) + card(5), server)
    await page.click('b:text("1")')
    await renderAs(page, view('two'))
    await expect(page.locator('h1[title="2"], b')).toHaveText(['two', '2', '5'])
    expect(loaded).toEqual([{ n: 1 }, { n: 5 }])
  })
})

test("the package's timing modifiers delay the state, and send nothing", async ({ openPlain }) => {
  const server = laravel(() => ({}))
  const { page } = await openPlain(
    mounted(
      'form',
      `<div><input id="a" v-model="a" v-debounce.500ms><input id="b" v-model.blur="b"><input id="c" v-model-livue:c.enter>
        <select v-boolean:d><option>true</option><option>false</option></select><p>{{ [a, b, c, d === false].join() }}</p></div>`,
      { a: '', b: '', c: '', d: true },
    ),
    { ...server, before: (tab) => tab.clock.install() },
  )
  await page.clock.pauseAt(Date.now() + 600_000)
  await page.selectOption('select', 'false')
  await page.fill('#a', '1')
  await page.fill('#b', '2')
  await expect(page.locator('p')).toHaveText(',,,true')
  await page.fill('#c', '3')
  await page.clock.runFor(500)
  await expect(page.locator('p')).toHaveText('1,2,,true')
  await page.press('#c', 'Enter')
  await expect(page.locator('p')).toHaveText('1,2,3,true')
  await page.fill('#a', 'late')
  await page.clock.resume()
  await page.evaluate('LiVue.first().call("go")')
  expect(server.updates.map(({ diffs }) => diffs)).toEqual([{ a: 'late', b: '2', c: '3', d: false }])
})
