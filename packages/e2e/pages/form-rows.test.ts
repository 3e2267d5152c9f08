import { Action, Component, Modelable, State, Upload, Validate, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

class Field extends Component {
  @Modelable() value = ''
  render() {
    return html`<label>City <input id="city" v-model="value"></label>`
  }
}

class Guests extends Component {
  @Validate('required', { live: true }) title = 'Party'
  @Validate('required') city = 'Rome'
  @Upload({ at: '*.ticket', accept: '.txt' })
  @Validate({ '*.name': 'required|min:2' })
  rows = ['x', 'Ada', ''].map((name) => ({ name, ticket: null }))
  @State() saved = ''
  @Action() async save() {
    await this.validate()
  }
  @Action() async read() {
    this.saved = (
      await Promise.all(this.rows.map(async ({ ticket }) => (await ticket?.text()) ?? '-'))
    ).join()
  }
  render() {
    return html`<form v-focus-invalid @submit.prevent="save()">
      <input id="title" v-model.live="title">
      <p v-for="(row, index) in rows">
        <input class="name" v-model="row.name"> <small>{{ $errors['rows.' + index + '.name'] ? 'bad' : 'ok' }}</small>
        <input type="file" v-model="row.ticket"> <i>{{ livue.uploadProgressOf('rows.' + index + '.ticket') >= 0 }}</i>
        <button type="button" class="remove" @click="rows.splice(index, 1)">Remove</button>
      </p>
      <input id="first" v-model="rows[${0}].name">
      <livue:field v-model="city" />
      <button type="button" id="add" @click="rows.push({ name: '', ticket: null })">Add</button>
      <button type="button" id="read" @click="read()">Read</button> <output>{{ saved }}</output>
      <button id="save">Save</button>
    </form>`
  }
}

const options = { components: { field: Field } }
const marks = (page) => () =>
  page.locator('.name').evaluateAll((all) => all.map((one) => one.getAttribute('aria-invalid')))
const file = (text) => ({ name: 'ticket.txt', mimeType: 'text/plain', buffer: Buffer.from(text) })

test('a failed submit marks the invalid controls and focuses the first, and a live message takes no focus', async ({
  open,
}) => {
  const { page } = await open(Guests, options)
  await page.fill('#city', '')
  await page.click('#save')
  await expect(page.locator('.name').first()).toBeFocused()
  await expect.poll(marks(page)).toEqual(['true', null, 'true'])
  for (const id of ['#first', '#city']) await expect(page.locator(id)).toHaveAttribute('aria-invalid', 'true')

  await page.fill('#title', '')
  await page.focus('#city')
  await expect(page.locator('#title')).toHaveAttribute('aria-invalid', 'true')
  await expect(page.locator('#city')).toBeFocused()
  await page.fill('#title', 'Feast')
  await expect(page.locator('#title')).not.toHaveAttribute('aria-invalid')
})

test('messages follow rows that the browser moves: at once, after a request, and during one', async ({
  open,
}) => {
  const { page } = await open(Guests, options)
  const shown = page.locator('small')
  await page.click('#save')
  await expect(shown).toHaveText(['bad', 'ok', 'bad'])
  await page.locator('.remove').first().click()
  await expect(shown).toHaveText(['ok', 'bad'])
  await expect.poll(marks(page)).toEqual([null, 'true'])
  // With the same length and an edit, the server could not tell this from three edits in place.
  await page.locator('.name').last().fill('y')
  await page.click('#add')
  await page.click('#read')
  await expect(page.locator('output')).toHaveText('-,-,-')
  await expect(shown).toHaveText(['ok', 'bad', 'ok'])

  const update = await gate(page)
  await page.click('#save')
  await update.held()
  await page.locator('.remove').first().click()
  update.open()
  await expect(shown).toHaveText(['bad', 'bad'])
})

test('an upload stays with its row when an earlier row is removed meanwhile', async ({ open }) => {
  const { page } = await open(Guests, options)
  await page.click('#add')
  const upload = await gate(page, '**/livue/upload')
  await page.locator('[type=file]').last().setInputFiles(file('mine'))
  await upload.held()
  await page.locator('.remove').nth(1).click()
  await expect(page.locator('i')).toHaveText(['false', 'false', 'true'])
  await page.click('#read')
  upload.open()
  await expect(page.locator('output')).toHaveText('-,-,mine')
})
