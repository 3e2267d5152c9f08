import { Action, Component, Url, html } from 'livue/server'
import { expect, whenStarted } from '../support/browser.js'
import { arrivesAt, follow, frame, held, test } from './site.js'

const tall = html`<div style="height: 3000px"></div>`

test('Back and Forward show kept pages, with working components', async ({ site }) => {
  const { page, asked } = await site()
  await follow(page, 'To B')
  await follow(page, 'To C')
  await page.goBack()
  await arrivesAt(page, 'B')
  await page.goForward()
  await arrivesAt(page, 'C')
  await page.locator('.counter').click()
  await expect(page.locator('.counter')).toHaveText('Count 1')
  expect(asked).toEqual(['/a', '/b', '/c'])
})

test('Back, or a newer visit, cancels a slow one', async ({ site }) => {
  const { release, released } = held()
  const { page, url, asked } = await site({ '/c': () => released.then(() => frame('C', '')) })
  await follow(page, 'To B')
  for (const [count, leave] of [
    [1, () => page.goBack()],
    [2, () => page.getByText('To A').click()],
  ] as const) {
    await page.getByText('To C').click()
    await expect.poll(() => asked.filter((path) => path === '/c').length).toBe(count)
    const cancelled = page.waitForEvent('requestfailed', (request) => request.url().endsWith('/c'))
    await leave()
    await cancelled
    await arrivesAt(page, 'A')
  }
  release()
  await expect(page).toHaveURL(`${url}/a`)
  await expect(page.locator('[data-livue-progress]')).toHaveCount(0)
})

test('after a reload the content still follows the address', async ({ site }) => {
  const { page } = await site()
  await follow(page, 'To B')
  await follow(page, 'To C')
  await page.goBack()
  await arrivesAt(page, 'B')
  await page.reload()
  await whenStarted(page)
  for (const [step, title] of [
    [-1, 'A'],
    [1, 'B'],
    [1, 'C'],
    [-2, 'A'],
    [2, 'C'],
  ] as const) {
    await page.evaluate(`history.go(${step})`)
    await arrivesAt(page, title)
    await expect(page).toHaveURL(new RegExp(`/${title.toLowerCase()}$`))
  }
})

test('entries within a page, for a # link or a @Url field, fetch no page', async ({ site }) => {
  class Pager extends Component {
    @Url({ history: true }) at = 1
    @Action() next() {
      this.at++
    }
    render() {
      return html`<button @click="next()">At ${this.at}</button>`
    }
  }
  const { page, asked } = await site(
    { '/b': () => frame('B', html`<livue:pager /><a href="#end">down</a><p id="end">end</p>`) },
    { components: { pager: Pager } },
  )
  await follow(page, 'To B')
  await page.getByText('At 1').click()
  await expect(page).toHaveURL(/at=2$/)
  await page.getByText('down').click()
  await expect(page).toHaveURL(/#end$/)
  await page.goBack()
  await page.goBack()
  await expect(page.getByRole('button')).toHaveText('At 1')
  expect(asked).toEqual(['/a', '/b'])
  await page.goBack()
  await arrivesAt(page, 'A')
  await page.evaluate('history.go(2)')
  await expect(page.getByRole('button')).toHaveText('At 2')
})

test('a prefetched page serves one visit, and a mutation drops it', async ({ site }) => {
  let saved = 'old'
  class Settings extends Component {
    @Action() save() {
      saved = 'new'
    }
    render() {
      return html`<button @click="save()">Save ${saved}</button>`
    }
  }
  const { page, asked } = await site(
    {
      '/a': () => frame('A', html`<livue:settings /><a href="/b" x-navigate.hover>hover</a>`),
      '/b': () => frame('B', html`<p>${saved}</p>`),
    },
    { components: { settings: Settings } },
  )
  const prefetch = page.waitForResponse('**/b')
  await page.getByText('hover').hover()
  expect((await prefetch).request().headers()['x-livue-prefetch']).toBe('1')
  await follow(page, 'hover', 'B')
  expect(asked).toEqual(['/a', '/b'])

  await follow(page, 'To A')
  await page.evaluate(`LiVue.prefetch('/b')`)
  await page.getByText('Save old').click()
  await expect(page.getByRole('button')).toHaveText('Save new')
  await follow(page, 'To B')
  await expect(page.locator('p')).toHaveText('new')
  await page.goBack()
  await expect(page.getByRole('button')).toHaveText('Save new')
})

test('pressing or hovering over a link does not prefetch the page that is being visited', async ({
  site,
}) => {
  const { release, released } = held()
  const { page, asked } = await site(
    {
      '/a': () => frame('A', html`<a href="/b" x-navigate.hover><b>press</b> <i>hover</i></a>`),
      '/b': () => released.then(() => frame('B', '')),
    },
    { before: (tab) => tab.clock.install({ time: 0 }) },
  )
  await page.clock.pauseAt(3_600_000)
  await page.getByText('press').click()
  await expect.poll(() => asked).toEqual(['/a', '/b'])
  await page.clock.runFor(100)
  await page.getByText('hover').hover()
  await page.clock.runFor(100)
  // Requests leave in order, so a prefetch of /b would come before this one.
  await page.evaluate(`LiVue.prefetch('/c')`)
  release()
  await page.clock.resume()
  await arrivesAt(page, 'B')
  expect(asked).toEqual(['/a', '/b', '/c'])
})

for (const way of ['form', 'link', 'elsewhere', 'no-store']) {
  test(`after signing out (${way}), Back shows no private page`, async ({ site }) => {
    let user = 'ada'
    const { page } = await site(
      {
        '/b': (c, livue) =>
          livue.render(c.req.raw, frame(user ? 'Private' : 'Signed out', ''), {
            headers: way === 'no-store' ? { 'Cache-Control': 'no-store' } : {},
          }),
        '/c': () =>
          frame(
            'C',
            html`<form method="post" action="/out" x-navigate><button>form</button></form><a href="/out" x-navigate>link</a>`,
          ),
        '/out': (c) => ((user = ''), c.redirect('/a', 303)),
      },
      { identity: way === 'elsewhere' ? () => user : undefined },
    )
    await follow(page, 'To B', 'Private')
    await follow(page, 'To C')
    if (way === 'form' || way === 'link') await follow(page, way, 'A')
    else {
      user = ''
      await follow(page, 'To A')
    }
    await page.evaluate('history.go(-2)')
    await arrivesAt(page, 'Signed out')
  })
}

test('a keyed visit patches a part, and its address still gives the whole page', async ({ site }) => {
  const keys: unknown[] = []
  const { page, url } = await site({
    '/list': (c, livue) =>
      livue.handle(c.req.raw, ({ navigateKey }, reply) => {
        keys.push(navigateKey)
        const view = frame(
          'List',
          html`<input><a href="/list?page=2" x-navigate.key.rows>next</a>
          @fragment('rows')<p id="rows">Page ${c.req.query('page') ?? 1}</p>@endfragment`,
        )
        reply.fragment(view, 'rows')
      }),
    '/sends': (c, livue) => livue.handle(c.req.raw, (_, reply) => reply.navigate('/c')),
  })
  await page.evaluate(`LiVue.navigate('/list')`)
  await page.locator('input').fill('kept')
  const part = page.waitForResponse('**/list?page=2')
  await page.getByText('next').click()
  await expect(page.locator('#rows')).toHaveText('Page 2')
  await expect(page.locator('input')).toHaveValue('kept')
  await expect(page).toHaveURL(`${url}/list?page=2`)
  expect((await part).headers().vary).toContain('Gale-Navigate-Key')
  expect(keys).toEqual([undefined, 'rows'])

  await page.goto(`${url}/b`)
  await page.goBack()
  await arrivesAt(page, 'List')
  await expect(page.locator('#rows')).toHaveText('Page 2')
  await page.goBack()
  await expect(page.locator('#rows')).toHaveText('Page 1')
  await page.evaluate(`LiVue.navigate('/sends', { key: 'rows' })`)
  await arrivesAt(page, 'C')
})

test('scroll behaves as on a load, and a v-scroll element keeps its place', async ({ site }) => {
  const long = (title: string) => () =>
    frame(
      title,
      html`<div id="menu" v-scroll="'menu'" style="height: 50px; overflow: auto">${tall}</div>${tall}<p id="é">end</p>${tall}`,
    )
  const { page } = await site({ '/a': long('A'), '/b': long('B') })
  const scrollTo = (top: number, menu: number) =>
    page.evaluate(
      `scrollTo(0, ${top}); menu.scrollTop = ${menu}; new Promise((done) => addEventListener('scroll', done, { once: true }))`,
    )
  const position = () => page.evaluate('[scrollY, menu.scrollTop]')
  await scrollTo(900, 40)
  await page.evaluate(`LiVue.navigate('/b')`)
  expect(await position()).toEqual([0, 40])
  await scrollTo(300, 80)
  await page.goBack()
  await arrivesAt(page, 'A')
  expect(await position()).toEqual([900, 40])
  await page.goForward()
  await arrivesAt(page, 'B')
  expect(await position()).toEqual([300, 80])
  await page.evaluate(`LiVue.navigate('/a', { preserveScroll: true })`)
  expect(await position()).toEqual([300, 80])
  await page.evaluate(`LiVue.navigate('/b#é', { transition: true })`)
  await expect(page.getByText('end')).toBeInViewport()
})

test('the new title is announced, and the focus starts where a load would put it', async ({ site }) => {
  const { page } = await site({
    '/c': () => frame('C', html`<input autofocus><p id="part">part</p><button>after</button>`),
  })
  await page.getByText('To B').press('Enter')
  await arrivesAt(page, 'B')
  await expect(page.locator('[aria-live]')).toHaveText('B')
  await page.keyboard.press('Tab')
  await expect(page.getByText('To A')).toBeFocused()
  await follow(page, 'To C')
  await expect(page.locator('input')).toBeFocused()
  await follow(page, 'To B')
  await page.evaluate(`LiVue.navigate('/c#part')`)
  await page.keyboard.press('Tab')
  await expect(page.getByText('after')).toBeFocused()
})

test('v-current marks links in a layout and in a persisted component', async ({ site }) => {
  class Menu extends Component {
    render() {
      return html`<p><a id="inner" href="/b" v-current="'on'">b</a><a id="exact" href="/b" x-current.exact="on">b</a></p>`
    }
  }
  const show = (title: string) => () =>
    frame(
      title,
      html`<div data-livue-persist="menu"><livue:menu /></div><a id="outer" href="/b/" v-current="'on bold'">b</a><a id="root" href="/" v-current>home</a>`,
    )
  const { page } = await site(
    { '/a': show('A'), '/b': show('B'), '/b/7': show('B7'), '/bb': show('BB') },
    { components: { menu: Menu } },
  )
  const marked = () =>
    page.evaluate(
      `[...document.querySelectorAll('[data-current]')].map((a) => [a.id, a.className, a.ariaCurrent].join()).join(' | ')`,
    )
  for (const [path, expected] of Object.entries({
    '/b': 'inner,on,page | exact,on,page | outer,on bold,page',
    '/b/7': 'inner,on,true | outer,on bold,true',
    '/bb': '',
  })) {
    await page.evaluate(`LiVue.navigate('${path}')`)
    await expect.poll(marked).toBe(expected)
  }
})
