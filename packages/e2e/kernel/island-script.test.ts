import { Component, Island, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

@Island()
class Doubler extends Component {
  @State() count = 2

  render() {
    return html`
      <button @click="count++">{{ doubled }}</button>
      @script
      return { doubled: computed(() => count.value * 2) }
      @endscript`
  }
}

class Host extends Component {
  render() {
    return html`<main><livue:doubler /></main>`
  }
}

test('an island renders with the bindings of its own @script', async ({ open }) => {
  const { page } = await open(Host, { components: { Doubler } })
  await expect(page.locator('button')).toHaveText('4')
  await page.click('button')
  await expect(page.locator('button')).toHaveText('6')
})
