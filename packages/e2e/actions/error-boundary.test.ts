import { Action, Component, ErrorBoundary, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Basket extends Component {
  @State() note = ''
  @State() items: string[] = []
  @Action() add(item: string) {
    this.items.push(item)
    if (item === 'bad') throw new Error('The password is hunter2.')
    return item
  }
  render() {
    if (this.items.includes('unrenderable')) throw new Error('No view.')
    return html`
      <div>
        <input v-model.live="note">
        <p class="server">${this.note} ${this.items.join()}</p>
        <p class="error" v-if="livue.errorState.hasError" @click="livue.clearError()">{{ livue.errorState.errorMessage }}</p>
        <button @click="missing()">Break</button>
      </div>`
  }
}

@ErrorBoundary()
class Bounded extends Basket {}

const GENERIC = 'Something went wrong on the server.'
/** Calls `add` with each item in one request, and gives each result or error code. */
const adding = (...items: string[]) =>
  `Promise.all(${JSON.stringify(items)}.map((item) => LiVue.first().call('add', item).catch((error) => error.code)))`

test('a failed action is undone, and its message stays through typing until an action succeeds', async ({
  open,
  logged,
}) => {
  const { page } = await open(Bounded, { dev: false })
  expect(await page.evaluate(adding('tea', 'bad', 'milk'))).toEqual([
    'tea',
    'component.failed',
    'component.failed',
  ])
  await page.fill('input', 'typed')
  await expect(page.locator('.server')).toHaveText('typed tea')
  await expect(page.locator('.error')).toHaveText(GENERIC)
  expect(logged.splice(0)).toEqual([expect.stringContaining(GENERIC)])
  await page.evaluate(adding('milk'))
  await expect(page.locator('.error')).toHaveCount(0)
})

test('an error that onError() handles resolves the call, and is not reported', async ({ open }) => {
  class Careful extends Bounded {
    onError() {
      this.note = 'Try later.'
      return 'handled'
    }
  }
  const { page } = await open(Careful)
  expect(await page.evaluate(adding('bad'))).toEqual(['handled'])
  await expect(page.locator('input')).toHaveValue('Try later.')
})

test('with recover: false the fallback shows, and its button brings back the view with what was typed', async ({
  open,
  logged,
}) => {
  @ErrorBoundary({ recover: false })
  class Fragile extends Basket {}
  const { page } = await open(Fragile, { dev: false })
  await page.fill('input', 'typed')
  await page.evaluate(adding('bad'))
  await expect(page.getByRole('alert')).toContainText(GENERIC)
  await page.click('text=Try again')
  await expect(page.locator('input')).toHaveValue('typed')
  await expect(page.locator('.error')).toHaveCount(0)
  expect(logged.splice(0)).toHaveLength(1)
})

test('a call whose action ran still resolves when the render fails', async ({ open, logged }) => {
  const { page } = await open(Bounded)
  expect(await page.evaluate(adding('unrenderable'))).toEqual(['unrenderable'])
  await expect(page.getByRole('alert')).toContainText('No view.')
  expect(logged.splice(0)).toEqual([expect.stringContaining('No view.')])
})

test('a component that cannot mount shows its fallback, and its neighbour works', async ({
  open,
  logged,
}) => {
  class Broken extends Bounded {
    mount() {
      throw new Error('The password is hunter2.')
    }
  }
  const { page } = await open(html`<livue:basket /><livue:broken />`, {
    dev: false,
    components: { basket: Basket, broken: Broken },
  })
  await expect(page.getByRole('alert')).toHaveText(GENERIC)
  expect(await page.evaluate(adding('tea'))).toEqual(['tea'])
  expect(logged.splice(0)).toEqual([expect.stringContaining('<broken>')])
})

test('every component has errorState for its requests, and onError for all its own failures', async ({
  open,
  logged,
}) => {
  const { page } = await open(html`<livue:basket /><livue:basket />`, {
    dev: false,
    components: { basket: Basket },
  })
  await page.evaluate(
    `heard = []; LiVue.all().forEach((livue, index) => livue.onError(() => heard.push(index)))`,
  )
  expect(await page.evaluate(adding('bad'))).toEqual(['server.error'])
  await page.locator('button').last().click()
  await expect(page.locator('.error')).toHaveText([GENERIC])
  expect(await page.evaluate('heard')).toEqual([0, 1])
  await page.locator('.error').first().click()
  await expect(page.locator('.error')).toHaveCount(0)
  expect(logged.splice(0)).toHaveLength(2)
})
