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

test('v-model.number on a Vue component reads numbers in the same way', async ({ open }) => {
  class Prices extends Component {
    @State() rows = [{ price: 1 }, { price: 1 }]
    @State() total = 0
    render() {
      return html`<div>
        <Amount v-for="row in rows" v-model.number.live="row.price" /> <Amount v-model:net-sum.number="total" />
        <i>{{ JSON.stringify([rows[0].price, rows[1].price, total]) }}</i> <b>${this.rows[0].price}</b>
      </div>
      <script setup>
      // As a library's field does, it renders again at each key, and so writes its prop to the input.
      const Amount = {
        props: ['modelValue', 'modelModifiers', 'netSum', 'netSumModifiers'],
        data: () => ({ keys: 0 }),
        render() {
          const prop = this.netSum === undefined ? 'modelValue' : 'netSum'
          const onInput = ({ target }) => (this.keys++, this.$emit('update:' + prop, target.value))
          return Vue.h('input', { value: this[prop], title: this.keys, onInput })
        },
      }
      </script>`
    }
  }
  const { page } = await open(Prices)
  const [first, second, total] = await page.locator('input').all()
  for (const [typed, value] of [
    ['1,05', 1.05],
    ['1,234.50', 1234.5],
    ['١٢', 12],
    ['1,', 1],
  ] as const) {
    await first.selectText()
    await first.pressSequentially(typed)
    await expect(page.locator('i')).toHaveText(`[${value},1,0]`)
    await expect(page.locator('b')).toHaveText(`${value}`)
    await expect(first).toHaveValue(typed)
    await expect(second).toHaveValue('1')
  }
  for (const [typed, value] of [
    ['2,5', '2.5'],
    ['1,000', '"1,000"'],
    ['12 or 13', '"12 or 13"'],
  ]) {
    await total.fill(typed)
    await expect(page.locator('i')).toHaveText(`[1,1,${value}]`)
  }
})
