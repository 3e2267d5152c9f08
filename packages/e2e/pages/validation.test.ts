import { Action, Component, Validate, html } from 'livue/server'
import * as v from 'valibot'
import { expect, test } from '../support/browser.js'

class Booking extends Component {
  @Validate('required|email') email = ''
  @Validate(v.array(v.object({ name: v.pipe(v.string(), v.trim(), v.nonEmpty('Who?')) })))
  guests = [{ name: 'Ada' }, { name: '' }]
  saved = ''
  updatedEmail() {
    return this.validateOnly('email')
  }
  @Action() async save() {
    this.saved = JSON.stringify(await this.validate())
  }
  render() {
    return html`
      <form @submit.prevent="save()">
        <input id="email" v-model.live.blur="email"> <small v-if="$errors.email">{{ $errors.email }}</small>
        <p v-for="(guest, index) in guests">
          <input v-model="guest.name"> <small v-if="$errors['guests.' + index + '.name']">{{ $errors['guests.' + index + '.name'] }}</small>
        </p>
        <button>Save</button> <output>${this.saved}</output>
      </form>`
  }
}

test('messages from rule strings and a Valibot schema show, and each ends with its own check', async ({
  open,
}) => {
  const { page } = await open(Booking)
  await page.click('button')
  await expect(page.locator('small')).toHaveText(['The email field is required.', 'Who?'])
  await page.fill('#email', 'ada')
  await page.locator('p input').last().fill(' Grace ')
  await expect(page.locator('small')).toHaveText(['The email field must be a valid email address.', 'Who?'])
  await page.fill('#email', 'ada@example.org')
  await page.locator('#email').blur()
  await expect(page.locator('small')).toHaveText(['Who?'])
  await page.click('button')
  await expect(page.locator('output')).toHaveText(
    '{"email":"ada@example.org","guests":[{"name":"Ada"},{"name":"Grace"}]}',
  )
  await expect(page.locator('small')).toHaveCount(0)
})

test('messages that the browser cleared stay away until they are earned again', async ({ open }) => {
  const { page } = await open(Booking)
  await page.evaluate(async () => {
    const livue = LiVue.first()
    await livue.call('save')
    livue.clearErrors()
    await livue.sync()
  })
  await expect(page.locator('small')).toHaveCount(0)
  await page.click('button')
  await expect(page.locator('small')).toHaveCount(2)
})
