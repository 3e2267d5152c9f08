import { Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Profile extends Component {
  @State() name = 'Ada'
  @State() address = { city: 'Oslo', lines: ['1 Quay'] }
  render() {
    return html`<form>
      <input id="name" v-model="name"><input id="city" v-model="address.city">
      <p>{{ livue.isDirty() }} {{ $isDirty('address.city') }} {{ $isDirty('address.lines') }} {{ [...livue.dirtyFields].join() }}</p>
    </form>`
  }
}

test('edits are dirty until they are sent or taken back', async ({ open }) => {
  const { page } = await open(Profile)
  const status = page.locator('p')
  await expect(status).toHaveText('false false false')
  await page.fill('#name', 'Grace')
  await page.fill('#city', 'Brest')
  await expect(status).toHaveText('true true false name,address')
  expect(
    await page.evaluate(
      `LiVue.first().getOriginal().address.city = 'a copy'; LiVue.first().getOriginal('address.city')`,
    ),
  ).toBe('Oslo')

  await page.evaluate(`LiVue.first().resetProperty('address.city')`)
  await expect(status).toHaveText('true false false name')
  await page.evaluate(`LiVue.first().sync()`)
  await expect(status).toHaveText('false false false')

  await page.fill('#name', 'Edith')
  await page.evaluate(`LiVue.first().state.address.lines.push('Flat 2')`)
  await expect(status).toHaveText('true false true name,address')
  await page.evaluate(`LiVue.first().resetAll()`)
  await expect(status).toHaveText('false false false')
  await expect(page.locator('#name')).toHaveValue('Grace')
})
