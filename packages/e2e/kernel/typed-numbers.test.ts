import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Price extends Component {
  @State() price = 0
  @State() plain = 0
  @Action() save() {}
  render() {
    return html`<div>
      <input id="price" v-model.number="price"> <input id="plain" v-model="plain"> <button @click="save()">Save</button>
      <i>{{ JSON.stringify(price) }}</i> <b>${this.price} ${this.plain}</b> <small>{{ $errors.price }}</small>
    </div>`
  }
}

test('v-model.number takes a number as people write it, and never another number', async ({ open }) => {
  const { page } = await open(Price)
  const price = page.locator('#price')
  for (const [typed, number] of [
    ['1,5', '1.5'],
    ['1,234.50', '1234.5'],
    ['−٠٫٠٥', '-0.05'],
  ]) {
    await price.clear()
    await price.pressSequentially(typed)
    await expect(page.locator('i')).toHaveText(number)
    await expect(price).toHaveValue(typed)
    await page.locator('#plain').fill(typed)
    await expect(price).toHaveValue(number)
    await page.click('button')
    await expect(page.locator('b')).toHaveText(`${number} ${number}`)
  }
  for (const [typed, message] of [
    ['1,000', 'The price field must be a number, written as 1000 or 1.000.'],
    ['12 or 13', 'The price field must be a number.'],
  ]) {
    await price.fill(typed)
    await page.click('button')
    await expect(page.locator('small')).toHaveText(message)
    await expect(price).toHaveValue(typed)
    await expect(page.locator('b')).toHaveText('-0.05 -0.05')
  }
})
