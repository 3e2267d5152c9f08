import type { Page } from '@playwright/test'
import { Action, Component, State, Upload, html } from 'livue/server'
import type { UploadedFile } from '../../server/src/index.js'
import { PNG, memoryStorage } from '../../server/src/test-support/files.js'
import { expect, gate, test } from '../support/browser.js'

class Form extends Component {
  @Upload({ maxSize: '100 MB' }) doc: UploadedFile | null = null
  @Upload({ accept: 'image/*', maxSize: '1 KB', maxFiles: 3 }) photos: UploadedFile[] = []
  @State() note = ''
  @State() saved: string[] = []

  @Action() async save() {
    const names = this.photos.map(({ originalName }) => originalName)
    this.saved.push([this.doc?.originalName, await this.doc?.text(), ...names].join('|'))
    this.doc = null
    this.photos = []
  }

  render() {
    return html`
      <form @submit.prevent="save()">
        <input id="doc" type="file" v-model="doc">
        <input id="live" type="file" v-model.live="doc">
        <input id="impatient" type="file" @change="livue.upload('doc', $event.target.files, { timeout: 300 })">
        <input id="photos" type="file" multiple v-model="photos">
        <input id="more" type="file" multiple v-model.append="photos">
        <input id="emptied" type="file" multiple @change="livue.uploadMultiple('photos', $event.target.files); $event.target.value = ''">
        <input id="wrong" type="file" v-model="note">
        <input id="note" v-model.live="note">
        <p id="chosen">{{ doc?.originalName }}</p>
        <p id="server">${this.doc?.originalName} ${this.note}</p>
        <p id="errors">{{ Object.values(livue.errors).flat().join(' ') }}</p>
        <p id="progress">{{ livue.uploading ? livue.uploadProgress : 'idle' }}</p>
        <p id="fields">{{ ['doc', 'photos'].filter((field) => livue.uploadProgressOf(field) !== undefined).join() }}</p>
        <img v-for="(photo, index) in photos" :src="photo.previewUrl" :alt="photo.originalName" width="20" @click="livue.removeUpload('photos', index)">
        <ol><li v-for="line in saved">{{ line }}</li></ol>
        <button type="button" @click="livue.cancelUpload('doc')">Cancel</button>
        <button>Save</button>
      </form>`
  }
}

const UPLOAD = '**/livue/upload'
const file = (name: string, content: string | Buffer = PNG) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
})
const picked = (page: Page, id: string) =>
  page.locator(id).evaluate((input: HTMLInputElement) => input.files?.length)
const shown = (page: Page) =>
  page
    .locator('img')
    .evaluateAll((images: HTMLImageElement[]) =>
      images.map(({ alt, naturalWidth }) => `${alt} ${naturalWidth}`),
    )

const storedIn = (storage = memoryStorage()) => ({ files: { storage } })

test.for([
  ['résumé 履歴書 🙂.txt', 'café'],
  ['empty.csv', ''],
] as const)('%s reaches an action with its name and content', async ([name, content], { open }) => {
  const { page, requests } = await open(Form, storedIn())
  await page.setInputFiles('#doc', file(name, content))
  await expect(page.locator('#chosen')).toHaveText(name)
  expect(requests).toEqual([])
  await page.click('text=Save')
  await expect(page.locator('li')).toHaveText([`${name}|${content}`])
})

test('with .live the server hears of the file at once', async ({ open }) => {
  const { page } = await open(Form, storedIn())
  await page.setInputFiles('#live', file('a.txt', 'a'))
  await expect(page.locator('#server')).toHaveText('a.txt')
})

test('several files get previews, and each refused one a message that outlasts typing', async ({ open }) => {
  const { page } = await open(Form, storedIn())
  await page.setInputFiles('#photos', [
    file('a.png'),
    file('big.png', Buffer.concat([PNG, Buffer.alloc(1024)])),
    file('fake.png', '<?php 1;'),
    file('b.png'),
  ])
  await expect.poll(() => shown(page)).toEqual(['a.png 1', 'b.png 1'])
  await page.fill('#note', 'typed')
  await expect(page.locator('#server')).toHaveText('typed')
  await expect(page.locator('#errors')).toHaveText(
    'big.png is larger than 1 KB. fake.png is not what its name says. Choose one of these: image/*.',
  )

  await page.evaluate('LiVue.first().clearErrors(), LiVue.first().sync()')
  await expect(page.locator('#errors')).toHaveText('')

  await page.setInputFiles('#more', [file('c.png'), file('d.png')])
  await expect(page.locator('#errors')).toHaveText('Choose at most 3 files.')
  await page.setInputFiles('#more', file('c.png'))
  await expect.poll(() => shown(page)).toEqual(['a.png 1', 'b.png 1', 'c.png 1'])
  await expect(page.locator('#errors')).toHaveText('')
})

test('a removed file is deleted at once, unless an action may be using it', async ({ open }) => {
  const storage = memoryStorage()
  const { page } = await open(Form, storedIn(storage))
  await page.setInputFiles('#emptied', [file('a.png'), file('b.png'), file('c.png')])
  await expect.poll(() => shown(page)).toEqual(['a.png 1', 'b.png 1', 'c.png 1'])
  await page.click('[alt="b.png"]')
  await expect.poll(() => storage.files.size).toBe(2)
  await page.fill('#note', 'typed')
  await expect(page.locator('#server')).toHaveText('typed')
  await page.click('[alt="a.png"]')
  await page.click('text=Save')
  await expect(page.locator('li')).toHaveText(['||c.png'])
  expect(storage.files.size).toBe(2)
})

test('when the server empties a field its input is emptied, and the same files can be picked again', async ({
  open,
}) => {
  const { page } = await open(Form, storedIn())
  for (const round of [1, 2]) {
    await page.setInputFiles('#doc', file('a.txt', 'a'))
    await page.setInputFiles('#photos', [file('a.png'), file('b.png')])
    await expect(page.locator('img')).toHaveCount(2)
    expect(await picked(page, '#photos')).toBe(2)
    await page.click('text=Save')
    await expect(page.locator('li')).toHaveText(Array(round).fill('a.txt|a|a.png|b.png'))
    expect([await picked(page, '#doc'), await picked(page, '#photos')]).toEqual([0, 0])
  }
})

test('progress shows while a file travels, and cancelling ends the request and keeps nothing', async ({
  open,
}) => {
  const storage = memoryStorage()
  let resume = () => {}
  let outcome: unknown
  const write = async (key: string, content: AsyncIterable<Uint8Array>) => {
    await new Promise<void>((resolve) => (resume = resolve))
    await storage.write(key, content).catch((error) => Promise.reject((outcome = error)))
  }
  const { page } = await open(Form, storedIn({ ...storage, write }))
  await page.locator('#doc').evaluate((input: HTMLInputElement) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([new Uint8Array(30_000_000)], 'film.bin'))
    input.files = transfer.files
    input.dispatchEvent(new Event('change'))
  })
  await expect(page.locator('#progress')).toHaveText(/^[1-9]\d?$/)
  await page.click('text=Cancel')
  await expect(page.locator('#progress')).toHaveText('idle')
  await expect(page.locator('#errors')).toHaveText('The upload was cancelled.')
  resume()
  await expect.poll(() => outcome).toMatchObject({ code: 'request.aborted' })
  expect([storage.files.size, await picked(page, '#doc')]).toEqual([0, 0])
})

test.for([
  ['drops', '#doc', 'abort', 'The server could not be reached'],
  ['stalls', '#impatient', 'hang', 'The upload stalled'],
  ["meets a proxy's size limit", '#doc', 413, 'status 413'],
  ['is answered with a page', '#doc', 200, 'did not answer with JSON'],
] as const)(
  'an upload that %s ends, is reported, and can be tried again',
  async ([, input, fault, message], { open, logged }) => {
    const { page } = await open(Form, storedIn())
    await page.route(
      UPLOAD,
      (route) =>
        fault === 'abort'
          ? route.abort()
          : fault !== 'hang' && route.fulfill({ status: fault, body: '<h1>No</h1>' }),
      { times: 1 },
    )
    await page.setInputFiles(input, file('a.txt', 'a'))
    await expect(page.locator('#errors')).toContainText(message)
    await expect(page.locator('#progress')).toHaveText('idle')
    await expect.poll(() => logged.filter((line) => line.includes(message))).toHaveLength(1)
    logged.splice(0)
    expect(await picked(page, input)).toBe(0)

    await page.setInputFiles('#doc', file('a.txt', 'a'))
    await expect(page.locator('#chosen')).toHaveText('a.txt')
    await expect(page.locator('#errors')).toHaveText('')
  },
)

test('a submit waits for both uploads and then fires once, while typing still syncs', async ({ open }) => {
  const { page, requests } = await open(Form, storedIn())
  const uploads = await gate(page, UPLOAD)
  await page.setInputFiles('#doc', file('a.txt', 'a'))
  await uploads.held(1)
  await page.setInputFiles('#photos', file('a.png'))
  await uploads.held(2)
  await page.dblclick('text=Save')
  uploads.releaseOne()
  await expect(page.locator('#fields')).toHaveText('photos')
  await page.fill('#note', 'typed')
  await expect(page.locator('#server')).toHaveText('a.txt typed')
  uploads.open()
  await expect(page.locator('li')).toHaveText(['a.txt|a|a.png'])
  await page.evaluate('LiVue.first().sync()')
  expect(requests.flatMap(({ updates }) => updates[0]?.calls ?? [])).toEqual([{ method: 'save', params: [] }])
})

test('a submit that waits for a refused file fails with the reason, and is never sent', async ({
  open,
  logged,
}) => {
  const { page, requests } = await open(Form, storedIn())
  const uploads = await gate(page, UPLOAD)
  await page.setInputFiles('#photos', file('a.png', 'text'))
  await uploads.held()
  await page.evaluate(`void (window.saving = LiVue.first().call('save').catch((error) => error.code))`)
  uploads.open()
  expect(await page.evaluate('saving')).toBe('upload.refused')
  expect(logged.splice(0)).toEqual([expect.stringContaining('a.png is not what its name says')])
  expect(requests).toEqual([])
})

test('of two files picked in turn the later one stays, however slow the first', async ({ open }) => {
  const { page } = await open(Form, storedIn())
  await page.route(UPLOAD, () => {}, { times: 1 })
  await Promise.all([page.waitForRequest(UPLOAD), page.setInputFiles('#doc', file('first.txt', '1'))])
  await page.setInputFiles('#doc', file('second.txt', '2'))
  await page.click('text=Save')
  await expect(page.locator('li')).toHaveText(['second.txt|2'])
  await expect(page.locator('#errors')).toHaveText('')
})

test('a file that arrives while a request is under way outlives its reply', async ({ open }) => {
  const { page } = await open(Form, storedIn())
  const updates = await gate(page)
  await page.fill('#note', 'typed')
  await updates.held()
  await page.setInputFiles('#doc', file('a.txt', 'a'))
  await expect(page.locator('#chosen')).toHaveText('a.txt')
  updates.open()
  await page.click('text=Save')
  await expect(page.locator('li')).toHaveText(['a.txt|a'])
})

test('a tab that has been open for half a day renews its token before it uploads', async ({ open }) => {
  const { page, requests } = await open(Form, storedIn())
  await page.clock.setFixedTime(Date.now() + 14 * 3_600_000)
  await page.setInputFiles('#doc', file('a.txt', 'a'))
  await expect(page.locator('#chosen')).toHaveText('a.txt')
  expect(requests).toMatchObject([{ updates: [{ method: null }] }])
})

test('a field without @Upload() gives an error that names it', async ({ open, logged }) => {
  const { page } = await open(Form, storedIn())
  await page.setInputFiles('#wrong', file('a.txt', 'a'))
  await expect
    .poll(() => logged)
    .toEqual([expect.stringContaining('"note" of <subject> takes no files. Mark it with @Upload().')])
  logged.splice(0)
})
