// A visit must end where a full load would. The cases in which engines differ are in engines.test.ts.
import { Action, Component, Url, UsePagination, html } from 'livue/server'
import { expect, whenStarted } from '../support/browser.js'
import { arrivesAt, follow, frame, test } from './site.js'

const noPolicy = { policy: () => undefined }
const file = (body: string, type = 'text/javascript') =>
  new Response(body, { headers: { 'Content-Type': type } })
const raw = (markup: string) => () =>
  file(
    `<!doctype html><h1>B</h1><a href="/b" x-navigate>again</a>${markup}<script data-livue-boot></script>`,
    'text/html',
  )

test('scripts of every kind run in the order of a load', async ({ site }) => {
  const { page, url, loads } = await site(
    {
      '/b': raw(`<script>window.ran = []</script>
        <script type="MODULE">import '/imported.js'; ran.push('module')</script>
        <script defer src="/deferred.js"></script>
        <script type="module" nomodule>ran.push('second module')</script>
        <script nomodule>ran.push('nomodule')</script>
        <script type="text/plain">ran.push('data')</script>
        <script type="application/x-javascript" defer>ran.push('legacy')</script>
        <svg><script>ran.push('svg')</script></svg>
        <template><script>ran.push('template')</script></template>`),
      '/imported.js': () => file(`ran.push('imported')`),
      '/deferred.js': () => file(`ran.push('deferred')`),
    },
    noPolicy,
  )
  await follow(page, 'To B')
  const visited = await page.evaluate('ran')
  expect(loads).toEqual(['/a'])
  await page.goto(`${url}/b`)
  expect(visited).toEqual(await page.evaluate('ran'))
  expect(visited).toHaveLength(6)
})

for (const [name, markup] of Object.entries({
  'document.write': `<script>document.write('<p>works</p>')</script>`,
  'an import map': `<p></p><script type="importmap">{ "imports": { "word": "/word.js" } }</script>
    <script type="module">import word from 'word'; document.querySelector('p').append(word)</script>`,
})) {
  test(`a page with ${name} gets a full load`, async ({ site }) => {
    const { page, loads } = await site(
      { '/b': raw(markup), '/word.js': () => file(`export default 'works'`) },
      noPolicy,
    )
    await page.getByText('To B').click()
    await expect(page.locator('p')).toHaveText('works')
    expect(loads).toEqual(['/a', '/b'])
  })
}

test('a redirect keeps its #, after a link and after a POST', async ({ site }) => {
  class Moved extends Component {
    mount() {
      this.redirect('/thread#c9')
    }
    render() {
      return html`<p></p>`
    }
  }
  const { page, url, loads, asked } = await site(
    {
      '/a': () =>
        frame('A', html`<form method="post" action="/reply" x-navigate><button>Reply</button></form>`),
      '/b': () => frame('B', html`<livue:moved />`),
      '/reply': (c, livue) => livue.handle(c.req.raw, (_, reply) => reply.redirect('/thread#c10')),
      '/thread': () => frame('Thread', html`<p id="c9">nine</p><p id="c10">ten</p>`),
    },
    { components: { moved: Moved } },
  )
  await follow(page, 'To B', 'Thread')
  await expect(page).toHaveURL(`${url}/thread#c9`)
  await expect(page.locator(':target')).toHaveText('nine')
  await page.goBack()
  await arrivesAt(page, 'A')
  await follow(page, 'Reply', 'Thread')
  await expect(page).toHaveURL(`${url}/thread#c10`)
  expect([loads, asked.filter((path) => path === '/reply')]).toEqual([['/a'], ['/reply']])
  const load = await fetch(`${url}/b`, { redirect: 'manual' })
  expect([load.status, load.headers.get('location')]).toEqual([302, '/thread#c9'])
})

test('a redirect loop through # addresses ends with an error', async ({ site, logged }) => {
  const { page } = await site({
    '/b': (c, livue) => livue.handle(c.req.raw, (_, reply) => reply.redirect('/b#again')),
  })
  await page.evaluate(`LiVue.navigate('/b')`)
  expect(logged.splice(0)).toEqual([expect.stringContaining('redirects in a loop')])
})

test('links and forms in open shadow roots make visits, and a visit attaches declarative ones', async ({
  site,
}) => {
  const { page, url, loads } = await site(
    {
      '/b': raw(`<div x-navigate><template shadowrootmode="open"><a href="/b?from=link"><slot></slot></a>
        <form action="/c"><input name="q"></form></template><b>slotted</b></div>`),
    },
    noPolicy,
  )
  await follow(page, 'To B')
  await page.getByText('slotted').click()
  await expect(page).toHaveURL(`${url}/b?from=link`)
  await page.locator('input').press('Enter')
  await arrivesAt(page, 'C')
  expect(loads).toEqual(['/a'])
})

test('a relative <base> is resolved again for each page', async ({ site }) => {
  const based = (title: string) => () => frame(title, '', html`<base href="./">`)
  const { page, url } = await site({ '/a': based('A'), '/deep/b': based('B') })
  await page.evaluate(`LiVue.navigate('/deep/b')`)
  expect(await page.evaluate('document.baseURI')).toBe(`${url}/deep/`)
})

test('page links follow the present address, also under a <base>', async ({ site }) => {
  class List extends UsePagination(Component) {
    render() {
      void this.paginate([1, 2, 3], 1)
      return html`<div>${this.links()}</div>`
    }
  }
  class Filter extends Component {
    @Url() q = ''
    render() {
      return html`<input v-model.live="q">`
    }
  }
  const { page, url } = await site(
    { '/list': () => frame('List', html`<livue:list /><livue:filter />`, html`<base href="/">`) },
    { path: '/list', components: { list: List, filter: Filter } },
  )
  expect(await (await fetch(`${url}/list`)).text()).toContain('href="/list?page=2"')
  const next = page.getByText('Next')
  await expect(next).toHaveJSProperty('href', `${url}/list?page=2`)
  await page.locator('input').fill('x')
  await expect(next).toHaveJSProperty('href', `${url}/list?q=x&page=2`)
  await next.click()
  await expect(next).toHaveJSProperty('href', `${url}/list?q=x&page=3`)
})

test('a link that hides its referrer hides it from a visit too', async ({ site }) => {
  const referrers: unknown[] = []
  const { page } = await site({
    '/a': () => frame('A', html`<a href="/b" rel="noreferrer" x-navigate>quiet</a>`),
    '/b': (c) => (referrers.push(c.req.header('referer')), frame('B', '')),
  })
  await follow(page, 'quiet', 'B')
  expect(referrers).toEqual([undefined])
})

test("a page from the runtime's own cache or the HTTP cache renders again, and a fresh one does not", async ({
  site,
}) => {
  let [title, renders] = ['old', 0]
  class Record extends Component {
    @Action() touch() {}
    render() {
      renders++
      return html`<p>${title}</p>`
    }
  }
  const { page, url, asked } = await site(
    {
      '/b': (c, livue) =>
        livue.render(c.req.raw, frame('B', html`<livue:record />`), {
          headers: { 'Cache-Control': 'max-age=600' },
        }),
    },
    { components: { record: Record } },
  )
  await follow(page, 'To B')
  await follow(page, 'To C')
  title = 'new'
  await page.goBack()
  await expect(page.locator('p')).toHaveText('new')
  expect([asked, renders]).toEqual([['/a', '/b', '/c'], 2])

  await page.goto(`${url}/b?full`)
  await whenStarted(page)
  await page.goto(`${url}/c`)
  expect(renders).toBe(3)
  title = 'newer'
  await page.goto(`${url}/b?full`)
  await expect(page.locator('p')).toHaveText('newer')
  expect(asked.filter((path) => path === '/b?full')).toHaveLength(1)
})
