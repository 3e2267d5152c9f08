import { Action, Component, Js, html } from 'livue/server'
import { expect, gate } from '../support/browser.js'
import { arrivesAt, follow, frame, held, nonceOf, test } from './site.js'

const text = (body: string, type: string, headers = {}) =>
  new Response(body, { headers: { 'Content-Type': type, ...headers } })

test('a link swaps the page under a strict policy, and its components work', async ({ site }) => {
  const { page, url, loads } = await site()
  await page.evaluate(`window.heard = []
    for (const name of ['navigate', 'navigating', 'navigated']) addEventListener('livue:' + name, () => heard.push(name))`)
  await follow(page, 'To B')
  await page.locator('.counter').click()
  await expect(page.locator('.counter')).toHaveText('Count 1')
  await expect(page).toHaveURL(`${url}/b`)
  await expect(page).toHaveTitle('B')
  expect(await page.evaluate('[LiVue.all().length, heard]')).toEqual([
    1,
    ['navigate', 'navigating', 'navigated'],
  ])
  expect(loads).toEqual(['/a'])
})

test('modified clicks, other origins, downloads and skipped links are left to the browser', async ({
  site,
}) => {
  const { page } = await site({
    '/a': () =>
      frame(
        'A',
        html`<p x-navigate>
        <a href="http://localhost:1/">1</a> <a href="/b" download>2</a> <a href="/b" target="_blank">3</a>
        <a href="/b" x-navigate-skip>4</a> <span x-navigate-skip><a href="/b">5</a></span> <a href="#top">6</a>
        <a href="mailto:a@example.test">7</a> <a href="/b" rel="external">8</a></p>`,
      ),
  })
  const taken = await page.evaluate(`{
    const taken = []
    addEventListener('click', (event) => { taken.push(event.defaultPrevented); event.preventDefault() })
    const click = (link, init) => link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }))
    for (const link of document.querySelectorAll('p a')) click(link)
    for (const init of [{ ctrlKey: true }, { metaKey: true }, { shiftKey: true }, { altKey: true }, { button: 1 }, {}])
      click(document.querySelector('nav a'), init)
    taken }`)
  expect(taken).toEqual([...Array<boolean>(13).fill(false), true])
})

test('a listener can cancel a visit, and the settings can turn links off or replace entries', async ({
  site,
}) => {
  const { page, asked, loads } = await site()
  await page.evaluate(`addEventListener('livue:navigate', (event) => event.preventDefault(), { once: true })`)
  await page.evaluate(`LiVue.navigate('/c')`)
  expect(asked).toEqual(['/a'])
  const length = await page.evaluate(`LiVue.configureNavigation({ defaultMode: 'replace' }), history.length`)
  await follow(page, 'To B')
  expect(await page.evaluate('history.length')).toBe(length)
  await page.evaluate(`LiVue.configureNavigation({ updateHistory: false })`)
  await follow(page, 'To A')
  await expect(page).toHaveURL(/\/b$/)
  await page.evaluate(`LiVue.configureNavigation({ interceptLinks: false })`)
  await follow(page, 'To C')
  expect(loads).toEqual(['/a', '/c'])
})

test('modifiers and options decide what is kept of the query', async ({ site }) => {
  class Links extends Component {
    render() {
      return html`<p>
        <a href="/q?page=2" x-navigate.merge>merge</a>
        <a href="/q?page=2" x-navigate.only.sortBy.tags.replace>only</a>
        <a href="/q" v-navigate.except.page.tags>except</a>
        <a href="/q" v-navigate="{ only: ['page'] }">value</a>
        <button x-navigate="/q?z=1">button</button>
        <button @click="$navigate('/q?z=1', { merge: true, except: ['tags'] })">magic</button></p>`
    }
  }
  const start = '/q?sortBy=name&page=1&tags%5B0%5D=x'
  const { page, url } = await site(
    { '/q': () => frame('Q', html`<livue:links />`) },
    { components: { links: Links } },
  )
  for (const [name, query] of Object.entries({
    merge: 'sortBy=name&tags%5B0%5D=x&page=2',
    only: 'sortBy=name&tags%5B0%5D=x&page=2',
    except: 'sortBy=name',
    value: 'page=1',
    button: 'z=1',
    magic: 'sortBy=name&page=1&z=1',
  })) {
    await page.evaluate(`LiVue.navigate('${start}')`)
    const length = await page.evaluate<number>('history.length')
    await follow(page, name, 'Q')
    await expect(page).toHaveURL(`${url}/q?${query}`)
    expect(await page.evaluate('history.length'), name).toBe(length + (name === 'only' ? 0 : 1))
  }
})

test('the head is merged, and assets are there before components start', async ({ site }) => {
  @Js('/chart.js')
  class Chart extends Component {
    render() {
      return html`<p id="chart">{{ seen }}</p>
        @script
        return { seen: window.chartRuns + ' ' + getComputedStyle(document.body).color }
        @endscript`
    }
  }
  const { page, asked } = await site(
    {
      '/a': () =>
        frame(
          'A',
          '',
          html`<link rel="stylesheet" href="/shared.css"><link rel="stylesheet" href="/a.css"><meta name="description" content="first">`,
        ),
      '/b': () =>
        frame(
          'B',
          html`<livue:chart /><noscript><img src="/c"></noscript>`,
          html`<link rel="stylesheet" href="/b.css"><link rel="stylesheet" href="/shared.css"><link rel="canonical" href="/b">`,
        ),
      '/shared.css': () => text('h1 { margin: 7px }', 'text/css'),
      '/a.css': () => text('h1 { padding: 5px }', 'text/css'),
      '/b.css': () => text('body { color: rgb(1, 2, 3) } h1 { margin: 1px }', 'text/css'),
      '/chart.js': () => text('window.chartRuns = (window.chartRuns ?? 0) + 1', 'text/javascript'),
    },
    { components: { chart: Chart } },
  )
  for (let round = 0; round < 2; round++) {
    await follow(page, 'To B')
    await expect(page.locator('#chart')).toHaveText('1 rgb(1, 2, 3)')
    await expect(page.locator('h1')).toHaveCSS('margin', '7px')
    await expect(page.locator('h1')).toHaveCSS('padding', '0px')
    await expect(page.locator('meta[name=description]')).toHaveCount(0)
    await expect(page.locator('link[rel=canonical]')).toHaveCount(1)
    await follow(page, 'To A')
    await expect(page.locator('h1')).toHaveCSS('padding', '5px')
    await expect(page.locator('body')).toHaveCSS('color', 'rgb(0, 0, 0)')
    await expect(page.locator('meta[name=description]')).toHaveAttribute('content', 'first')
  }
  expect(asked.filter((path) => /shared|chart|\/c$/.test(path))).toEqual(['/shared.css', '/chart.js'])
})

const scripted = (nonce: string) =>
  text(
    `<!doctype html><title>B</title><h1>B</h1><a href="/b" x-navigate>again</a>
    <script nonce="${nonce}" data-livue-boot></script>
    <script nonce="${nonce}" defer src="/late.js"></script>
    <script nonce="${nonce}">ran.push('marked')</script>
    <script nonce="${nonce}" data-navigate-once>ran.push('once')</script>
    <script>ran.push('unmarked')</script>
    <script nonce="guess">ran.push('guessed')</script>
    <script src="data:,ran.push('dangling')" <script nonce="${nonce}"></script>`,
    'text/html',
  )

for (const [name, policy, expected] of [
  ['a nonce', (nonce: string) => `script-src 'self' 'nonce-${nonce}'`, 'marked once late marked'],
  [
    'strict-dynamic',
    (nonce: string) => `script-src 'strict-dynamic' 'nonce-${nonce}'`,
    'marked once late marked',
  ],
  ['no policy', () => undefined, 'marked once unmarked guessed dangling late marked unmarked guessed'],
] as const) {
  test(`under ${name}, a visit runs the scripts that a load would`, async ({ site, logged }) => {
    const { page, loads } = await site(
      { '/b': (c) => scripted(nonceOf(c)), '/late.js': () => text(`ran.push('late')`, 'text/javascript') },
      { policy },
    )
    await page.evaluate('window.ran = []')
    await follow(page, 'To B')
    await page.evaluate(`LiVue.navigate('/b')`)
    expect(await page.evaluate(`ran.join(' ')`)).toBe(expected)
    expect(loads).toEqual(['/a'])
    for (const line of logged.splice(0)) expect(line).toMatch(/Content Security Policy|dangling/)
  })
}

test('a page with another policy, or for another runtime, is loaded in full', async ({ site }) => {
  const { page, loads } = await site(
    {
      '/c': () => text('<!doctype html><h1>C</h1><script src="/next/livue.slim.js"></script>', 'text/html'),
      '/next/livue.slim.js': () => text('', 'text/javascript'),
    },
    { policy: (nonce, path) => `script-src 'self' 'nonce-${nonce}'${path === '/a' ? " 'unsafe-eval'" : ''}` },
  )
  await follow(page, 'To B')
  await page.getByText('To C').click()
  await expect(page.locator('h1')).toHaveText('C')
  expect(loads).toEqual(['/a', '/b', '/c'])
})

test('a link that is redirected to another origin gets there by an ordinary load', async ({
  site,
  open,
  logged,
}) => {
  const provider = await open(html`<h1>Sign in</h1>`, { started: false })
  const { page } = await site({ '/b': (c) => c.redirect(`${provider.url}/`) })
  await page.getByText('To B').click()
  await expect(page.locator('h1')).toHaveText('Sign in')
  await expect(page).toHaveURL(`${provider.url}/`)
  for (const line of logged.splice(0)) expect(line).toMatch(/same-origin|Unsafe attempt|Failed to load/)
})

test('a redirect gives its address, an error page shows, a file downloads and a 204 stays', async ({
  site,
  logged,
}) => {
  const { page, url, loads } = await site({
    '/moved': (c) => c.redirect('/c?from=moved'),
    '/gone': (c, livue) => livue.render(c.req.raw, frame('Gone', ''), { status: 404 }),
    '/nothing': () => new Response(null, { status: 204 }),
    '/file': () => text('a,b', 'text/csv', { 'Content-Disposition': 'attachment; filename=rows.csv' }),
  })
  await page.evaluate(`LiVue.navigate('/moved#end')`)
  await expect(page).toHaveURL(`${url}/c?from=moved#end`)
  await page.evaluate(`LiVue.navigate('/gone')`)
  expect(logged.splice(0)).toEqual([expect.stringContaining('404')])
  await page.evaluate(`LiVue.navigate('/nothing')`)
  const download = page.waitForEvent('download')
  await page.evaluate(`LiVue.navigate('/file')`)
  expect((await download).suggestedFilename()).toBe('rows.csv')
  await arrivesAt(page, 'Gone')
  await expect(page).toHaveURL(`${url}/gone`)
  expect(loads).toEqual(['/a', '/file'])
})

test('a script address is refused', async ({ site, logged }) => {
  const { page } = await site({}, { policy: () => undefined })
  await page.evaluate(`LiVue.navigate(' java\\tscript:window.ran = true')`)
  expect(logged.splice(0)).toEqual([expect.stringContaining('cannot be sent to a script')])
  expect(await page.evaluate('window.ran')).toBeUndefined()
})

test('a slow visit shows a progress bar until it ends', async ({ site }) => {
  const { release, released } = held()
  const { page } = await site({ '/b': () => released.then(() => frame('B', '')) })
  await page.getByText('To B').click()
  await expect(page.locator('[data-livue-progress]')).toBeVisible()
  release()
  await arrivesAt(page, 'B')
  await expect(page.locator('[data-livue-progress]')).toHaveCount(0)

  await follow(page, 'To C')
  await page.evaluate('LiVue.configureNavigation({ showProgressOnRequest: true })')
  const updates = await gate(page)
  await page.locator('.counter').click()
  await expect(page.locator('[data-livue-progress]')).toBeVisible()
  updates.open()
  await expect(page.locator('[data-livue-progress]')).toHaveCount(0)
})

test('an action redirects with or without a load', async ({ site }) => {
  class Leaver extends Component {
    @Action() leave(url: string, navigate: boolean) {
      this.redirect(url, { navigate })
    }
    render() {
      return html`<p><button @click="leave('/b', true)">visit</button><button @click="leave('/c', false)">load</button></p>`
    }
  }
  const leaving = (title: string) => () => frame(title, html`<livue:leaver />`)
  const { page, loads } = await site(
    { '/a': leaving('A'), '/b': leaving('B') },
    { components: { leaver: Leaver } },
  )
  await follow(page, 'visit', 'B')
  await follow(page, 'load', 'C')
  expect(loads).toEqual(['/a', '/c'])
})

test('a persisted region keeps its nodes, its state and its teleport', async ({ site }) => {
  class Player extends Component {
    render() {
      return html`<div>@teleport('#dock') <i>docked</i> @endteleport</div>`
    }
  }
  const withPlayer = (title: string) => () =>
    frame(
      title,
      html`<div data-livue-persist="player"><livue:counter /><input><livue:player /></div><div id="dock"></div>`,
    )
  const { page } = await site(
    { '/a': withPlayer('A'), '/b': withPlayer('B'), '/c': () => frame('C', '') },
    { components: { player: Player } },
  )
  await page.locator('.counter').click()
  await page.locator('input').fill('kept')
  await follow(page, 'To B')
  await page.locator('.counter').click()
  await expect(page.locator('.counter')).toHaveText('Count 2')
  await expect(page.locator('input')).toHaveValue('kept')
  await expect(page.locator('#dock')).toHaveText('docked')
  expect(await page.evaluate('LiVue.all().length')).toBe(2)
  await follow(page, 'To C')
  expect(await page.evaluate('LiVue.all().length')).toBe(0)
})

test('leaving while a poll is under way breaks nothing, and ends the polling', async ({ site }) => {
  class Clock extends Component {
    render() {
      return html`<p v-poll.20ms>${Math.random()}</p>`
    }
  }
  let updates!: Awaited<ReturnType<typeof gate>>
  const { page } = await site(
    { '/a': () => frame('A', html`<livue:clock />`) },
    {
      components: { clock: Clock },
      async before(tab) {
        await tab.clock.install()
        updates = await gate(tab)
      },
    },
  )
  await updates.held()
  await follow(page, 'To B')
  const late = page.waitForResponse('**/livue/update')
  updates.open()
  await late
  const sent: string[] = []
  page.on('request', (request) => sent.push(request.postData() ?? ''))
  await page.clock.runFor(1000)
  await page.locator('.counter').click()
  await expect(page.locator('.counter')).toHaveText('Count 1')
  expect(sent.filter((body) => body.includes('clock'))).toEqual([])
})

test(
  '200 visits leave the heap, the nodes and the listeners flat',
  { timeout: 120_000 },
  async ({ site }) => {
    class Rows extends Component {
      @Action() pick() {}
      render() {
        const rows = Array.from(
          { length: 30 },
          (_, id) => html`<li key="${id}" v-click="pick" v-loading.class="'busy'">Row ${id}</li>`,
        )
        return html`<ul v-poll.60s.visible v-click.outside="null" v-transition>${rows}<li><a href="/a" v-current>A</a></li></ul>`
      }
    }
    const show = (title: string) => () =>
      frame(
        title,
        html`<livue:rows /><a href="/a" v-current>A</a><div data-livue-persist="kept"><livue:counter /></div>`,
      )
    const { page, loads } = await site({ '/a': show('A'), '/b': show('B') }, { components: { rows: Rows } })
    const devtools = await page.context().newCDPSession(page)
    // The visits replace their history entry, so that new entries are not counted.
    const measureAfter = async (count: number) => {
      await page.evaluate(`(async () => {
      for (let visit = 0; visit < ${count}; visit++) await LiVue.navigate(visit % 2 ? '/a' : '/b', { replace: true })
    })()`)
      // Until its next frame, the browser holds about 165 objects from the last visits.
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))')
      // The query's own collection is not enough. In about 3% of counts it leaves one discarded page
      // (some 1,100 objects), which Blink's layout objects still refer to and the next collection frees.
      await devtools.send('HeapProfiler.collectGarbage')
      // Objects are counted, because bytes grow as the engine compiles hot code.
      const objectGroup = 'count'
      const { result } = await devtools.send('Runtime.evaluate', {
        expression: 'Object.prototype',
        objectGroup,
      })
      const { objects } = await devtools.send('Runtime.queryObjects', {
        prototypeObjectId: result.objectId as string,
        objectGroup,
      })
      const counted = await devtools.send('Runtime.callFunctionOn', {
        objectId: objects.objectId,
        functionDeclaration: 'function () { return this.length }',
      })
      await devtools.send('Runtime.releaseObjectGroup', { objectGroup })
      await devtools.send('HeapProfiler.collectGarbage')
      return { ...(await devtools.send('Memory.getDOMCounters')), objects: counted.result.value as number }
    }
    const before = await measureAfter(20)
    const after = await measureAfter(200)
    expect(loads).toEqual(['/a'])
    expect(after.nodes).toBeLessThanOrEqual(before.nodes + 20)
    expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners + 5)
    expect(after.objects - before.objects).toBeLessThan(200)
  },
)
