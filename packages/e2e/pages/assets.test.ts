import { Action, Component, Css, Defer, Js, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'
import { NONCE } from '../support/site.js'

@Js('/files/library.js')
@Js('/files/chart.js')
@Css('/files/chart.css')
class Chart extends Component {
  render() {
    return html`
      <figure>{{ seen }}</figure>
      @script
      const seen = ref('')
      const ran = String(window.ran)
      onMounted(() => (seen.value = ran + ' ' + getComputedStyle(document.documentElement).getPropertyValue('--chart')))
      return { seen }
      @endscript`
  }
}

@Defer()
class LateChart extends Chart {}

class Board extends Component {
  @State() count = 0
  @Action() add() {
    this.count++
  }
  render() {
    const charts = Array.from({ length: this.count }, (_, key) => html`<livue:chart key="${key}" />`)
    return html`<div><button @click="add()">Add</button>${charts}</div>`
  }
}

const READY = 'library.js,chart.js loaded'
const options = {
  components: { chart: Chart, 'late-chart': LateChart, board: Board },
  assets: [{ id: 'extra', script: '/files/extra.js' }],
  // Only the nonce lets a script run.
  csp: `script-src 'nonce-${NONCE}'`,
  routes(app) {
    app.get('/files/chart.css', (c) => c.body(':root{--chart:loaded}', 200, { 'Content-Type': 'text/css' }))
    app.get('/files/:name', (c) =>
      c.body(`(window.ran ??= []).push('${c.req.param('name')}')`, 200, {
        'Content-Type': 'text/javascript',
      }),
    )
  },
}

test('on the first page they run once, before their components start, and not again for a later one', async ({
  open,
}) => {
  const { page } = await open(html`<livue:chart /><livue:chart /><livue:board />`, options)
  await page.click('button')
  await expect(page.locator('figure')).toHaveText([READY, READY, READY])
})

test('a new child waits for its files, which run in order however they arrive', async ({ open }) => {
  const { page } = await open(Board, options)
  const library = await gate(page, '**/library.js')
  const chart = page.waitForResponse('**/chart.js')
  await page.click('button')
  await Promise.all([library.held(), chart])
  await expect(page.locator('figure')).toHaveCount(0)
  library.open()
  await page.click('button')
  await expect(page.locator('figure')).toHaveText([READY, READY])
})

test('deferred components load their files once, and only when they load', async ({ open }) => {
  let updates
  const before = async (tab) => (updates = await gate(tab))
  const { page } = await open(html`<livue:late-chart /><livue:late-chart />`, { ...options, before })
  await updates.held()
  await expect(page.locator('[src^="/files"], [href^="/files"]')).toHaveCount(0)
  updates.open()
  await expect(page.locator('figure')).toHaveText([READY, READY])
})

test('a file that fails is reported, holds nothing up, and is tried again', async ({ open, logged }) => {
  const { page } = await open(Board, options)
  await page.route('**/chart.js', (route) => route.abort(), { times: 1 })
  await page.click('button')
  await expect(page.locator('figure')).toHaveText(['library.js loaded'])
  expect(logged.splice(0).join()).toContain('/files/chart.js did not load')
  await page.click('button')
  await expect(page.locator('figure').last()).toHaveText(READY)
})

test('@livueLoadScript loads when its part of the view first shows', async ({ open }) => {
  class Extra extends Board {
    render() {
      return html`<div><button @click="add()">Add</button>${this.count > 0 && html`@livueLoadScript('extra')<p>${this.count} {{ String(window.ran) }}</p>`}</div>`
    }
  }
  const { page } = await open(Extra, options)
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
  await page.click('button')
  await expect(page.locator('p')).toHaveText('1 extra.js')
  await page.click('button')
  await expect(page.locator('p')).toHaveText('2 extra.js')
})
