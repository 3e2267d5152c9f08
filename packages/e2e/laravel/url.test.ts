import { laravel, mounted } from '../plain/laravel.js'
import { expect, test } from '../plain/support.js'

const param = (options) => ({ as: null, history: false, keep: false, except: null, ...options })
const urlParams = {
  search: param({ as: 'q' }),
  order: param({ history: true, except: 'asc' }),
  tag: param({ keep: true }),
}
const viewOf = ({ search, order }) => `<div><p>${order} ${search}</p></div>`

test("the package's urlParams shape the address after an update, and Back changes the content", async ({
  openPlain,
}) => {
  const initial = { search: 'elm', order: 'asc', tag: '' }
  const { routes } = laravel(({ state, params: [changes] }) => ({
    html: viewOf(Object.assign(state, changes)),
  }))
  const { page } = await openPlain(mounted('trees', viewOf(initial), initial, { urlParams }), {
    routes,
    path: '/plain?q=elm',
  })
  const go = (changes) => page.evaluate((given) => LiVue.getByName('trees')[0].call('go', [given]), changes)
  async function expectAt(query, text) {
    await expect(page.locator('p')).toHaveText(text)
    await expect.poll(() => page.evaluate(() => location.search)).toBe(query)
  }

  await expectAt('?q=elm', 'asc elm')
  await go({ order: 'desc' })
  await expectAt('?q=elm&order=desc&tag=', 'desc elm')
  await go({ search: '' })
  await expectAt('?order=desc&tag=', 'desc')
  await page.goBack()
  await expectAt('?q=elm&tag=', 'asc elm')
  await page.goForward()
  await expectAt('?order=desc&tag=', 'desc')
})
