import { Action, Component, Defer, Url, component, html } from 'livue/server'
import { expect, gate, test, whenStarted } from '../support/browser.js'

class Search extends Component {
  @Url({ as: 'q', history: true }) text = ''
  @Url({ history: true }) years = [2030]
  @Url({ keep: true }) view = 'list'
  @Url({ except: 'all' }) kind = 'books'
  @Action() find(text: string) {
    this.text = text
  }
  render() {
    return html`
      <div>
        <input v-model="text"> <a href="#end">end</a>
        <button v-for="word in ['a', 'b', 'c']" :id="word" @click="find(word)">{{ word }}</button>
        <p id="end">${JSON.stringify([this.text, this.years])}</p>
      </div>`
  }
}

const queryOf = (page) => page.evaluate(() => location.search + location.hash)
const entries = (page) => page.evaluate(() => history.length)
const write = (page, values) =>
  page.evaluate((given) => (Object.assign(LiVue.first().state, given), LiVue.first().sync()), values)

async function expectAt(page, query, text, years = [2030]) {
  await expect(page.locator('p')).toHaveText(JSON.stringify([text, years]))
  await expect(page.locator('input')).toHaveValue(text)
  await expect.poll(() => queryOf(page)).toBe(query)
}

test('the address follows each option, keeps what is not ours, and survives a reload', async ({ open }) => {
  const { page } = await open(Search, { path: '/?from=mail&years[]=x#end' })
  await expectAt(page, '?from=mail&view=list#end', '')
  const length = await entries(page)
  await write(page, { view: 'map', kind: 'maps' })
  expect([await queryOf(page), await entries(page)]).toEqual(['?from=mail&view=map&kind=maps#end', length])
  await write(page, { kind: 'all', text: 'a&b é', years: [1, 2] })
  const query = '?from=mail&view=map&q=a%26b+%C3%A9&years[0]=1&years[1]=2#end'
  expect([await queryOf(page), await entries(page)]).toEqual([query, length + 1])
  await page.reload()
  await whenStarted(page)
  await expectAt(page, query, 'a&b é', [1, 2])
  await page.goBack()
  await expectAt(page, '?from=mail&view=map&kind=maps#end', '')
})

test('Back and Forward change the content with the address, and a late reply keeps Forward', async ({
  open,
}) => {
  const { page } = await open(Search)
  await write(page, { text: 'a', years: [] })
  await write(page, { text: 'b', years: [7] })
  const length = await entries(page)
  const requests = await gate(page)
  await page.goBack()
  await requests.held()
  await page.goBack()
  requests.open()
  await expectAt(page, '?view=list', '')
  await page.goForward()
  await expectAt(page, '?view=list&q=a&years=', 'a', [])
  await page.goForward()
  await expectAt(page, '?view=list&q=b&years[0]=7', 'b', [7])
  expect(await entries(page)).toBe(length)
})

test('Back wins over an action that is still under way', async ({ open }) => {
  const { page } = await open(Search)
  await write(page, { text: 'a' })
  const requests = await gate(page)
  await page.click('#b')
  await requests.held()
  await page.goBack()
  requests.releaseOne()
  await requests.held()
  requests.open()
  await expectAt(page, '?view=list', '')
  await page.goForward()
  await expectAt(page, '?view=list&q=a', 'a')
})

test('after a Back that failed, choosing the same value again reaches the address', async ({
  open,
  logged,
}) => {
  const { page } = await open(Search)
  await write(page, { text: 'a' })
  await page.route('**/livue/update', (route) => route.fulfill({ status: 500, json: {} }), { times: 1 })
  await page.goBack()
  await expect.poll(() => logged.join()).toContain('[LiVue]')
  await page.click('#a')
  await expectAt(page, '?view=list&q=a', 'a')
  logged.splice(0)
})

test('a jump to an anchor keeps typed text, and its entry can be gone back to', async ({ open }) => {
  const { page, requests } = await open(Search, { path: '/?years[]=5' })
  await expectAt(page, '?years[0]=5&view=list', '', [5])
  await page.fill('input', 'typed')
  await page.click('a')
  await expect(page.locator('input')).toHaveValue('typed')
  await write(page, { years: [6] })
  expect(requests).toHaveLength(1)
  await page.goBack()
  await expectAt(page, '?years[0]=5&view=list#end', '', [5])
})

test('Back is followed even if it comes before the code for it has loaded', async ({ open }) => {
  const { page } = await open(Search)
  await write(page, { text: 'a' })
  const code = await gate(page, '**/livue.slim.address.js')
  await page.reload({ waitUntil: 'commit' })
  await code.held()
  await page.evaluate(() => history.back())
  await expect.poll(() => queryOf(page)).toBe('?view=list')
  code.open()
  await expectAt(page, '?view=list', '')
})

test('an entry that a script made is read from its address', async ({ open }) => {
  const { page } = await open(Search)
  await expectAt(page, '?view=list', '')
  await page.evaluate(() => history.pushState(null, '', '?q=script'))
  await page.evaluate(() => history.pushState(null, '', '?q=later'))
  await page.goBack()
  await expectAt(page, '?q=script&view=list', 'script')
})

test('120 bound fields make one history write, an idle update none, and a refusal is outlived', async ({
  open,
}) => {
  const classes = Array.from({ length: 120 }, (_, index) => {
    return class Field extends Component {
      @Url({ as: `f${index}`, keep: true }) value = 0
      render() {
        return html`<i>{{ value }}</i>`
      }
    }
  })
  const countWrites = () => {
    const replace = history.replaceState.bind(history)
    Object.assign(window, { writes: 0, refusals: 0 })
    history.replaceState = (state, ...rest) => {
      if (window.refusals-- > 0) throw new DOMException('Too many.', 'SecurityError')
      if (state?.livue?.values1) window.writes++
      replace(state, ...rest)
    }
  }
  const { page } = await open(html`${classes.map((Class) => component(Class))}`, {
    components: Object.fromEntries(classes.map((Class, index) => [`f${index}`, Class])),
    before: (tab) => tab.addInitScript(countWrites),
  })
  await write(page, {})
  expect(await queryOf(page)).toMatch(/^\?f0=0&.*&f119=0$/)
  expect(await page.evaluate(() => window.writes)).toBe(1)
  await page.evaluate(() => (window.refusals = 1))
  await write(page, { value: 1 })
  await expect.poll(() => queryOf(page)).toMatch(/^\?f0=1&/)
})

test('a deferred component reads the address under a no-referrer policy', async ({ open }) => {
  @Defer()
  class Late extends Search {}
  const view = html`<html><head><meta name="referrer" content="no-referrer"></head><body><livue:late /></body></html>`
  const { page } = await open(view, { components: { late: Late }, path: '/?q=kept' })
  await expectAt(page, '?q=kept&view=list', 'kept')
})
