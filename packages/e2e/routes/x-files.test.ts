import { html, type UploadedFile } from 'livue/server'
import { expect, test } from '../support/browser.js'
import { errorsOf, forgetFailedLoads, ignore, latch, serving } from './support.js'

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='
const image = (name = 'été.png') => ({ name, mimeType: 'image/png', buffer: Buffer.from(PIXEL, 'base64') })
const text = (size: number, name = 'a.txt') => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.alloc(size, 'x'),
})

const uploader = html`<div x-data="{ count: 2 }"><input type="file" x-files="doc"><p x-message="doc"></p>
  <button @click="$postx('/r', { uploadTimeout: window.stall })">Send</button>
  <output x-text="[$file('doc')?.name, $uploading, $uploadProgress, $uploadError, count]+''"></output></div>`

test('shows a preview, and revokes its URL when the file is replaced, cleared or removed', async ({
  open,
}) => {
  const { page } = await open(
    html`<div x-data="{ shown: true }"><template x-if="shown"><input type="file" x-files="photo"></template>
      <template x-if="$file('photo')"><img :src="$filePreview('photo')" :alt="$formatBytes($file('photo').size)"></template>
      <button id="clear" @click="$clearFiles('photo')">Clear</button><button id="hide" @click="shown = false">Hide</button></div>`,
    { csp: false },
  )
  await page.evaluate(`window.live = new Set(); window.made = 0; const { createObjectURL, revokeObjectURL } = URL
    URL.createObjectURL = (file) => { const url = createObjectURL(file); made++; live.add(url); return url }
    URL.revokeObjectURL = (url) => { live.delete(url); revokeObjectURL(url) }; 0`)
  const urls = () => page.evaluate('[made, live.size]')
  await page.setInputFiles('input', image())
  await expect(page.getByAltText('70 B')).toHaveJSProperty('naturalWidth', 1)
  await page.setInputFiles('input', image('other.png'))
  await expect.poll(urls).toEqual([2, 1])
  await expect(page.locator('img')).toHaveJSProperty('complete', true)
  await page.click('#clear')
  await expect(page.locator('input')).toHaveValue('')
  expect(await urls()).toEqual([2, 0])
  await page.setInputFiles('input', image())
  await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 1)
  await page.click('#hide')
  await expect.poll(urls).toEqual([3, 0])
})

test('a choice that breaks a limit fires gale:file-error and empties the input', async ({ open }) => {
  const { page } = await open(
    html`<div x-data="{ said: '' }" @gale:file-error="said = $event.detail.errors[0].rule + ': ' + $event.detail.message">
      <input type="file" multiple accept=".txt" x-files="docs" x-files.max-size-1.5kb.max-files-2>
      <output x-text="said"></output><b x-text="$files('docs').length"></b></div>`,
    { csp: false },
  )
  for (const [files, said] of [
    [[text(1537)], 'max-size: a.txt is larger than 1.5 KB.'],
    [[text(1), text(1), text(1)], 'max-files: Choose at most 2 files.'],
    [[image()], 'accept: été.png is not of an accepted type (.txt).'],
  ] as const) {
    await page.setInputFiles('input', [...files])
    await expect(page.locator('output')).toHaveText(said)
    await expect(page.locator('input')).toHaveValue('')
  }
  await page.setInputFiles('input', [text(1536), text(0)])
  await expect(page.locator('b')).toHaveText('2')
})

test('uploads with typed state, streams the reply, and lets the server empty the input', async ({ open }) => {
  const { opened, open: release } = latch()
  const { calls, site } = serving({
    async '/r'(_, reply) {
      reply.state('count', 3)
      await opened
      reply.state('doc', null)
    },
  })
  const { page } = await open(uploader, site)
  await page.setInputFiles('input', image())
  await expect(page.locator('output')).toHaveText('été.png,false,0,,2')
  await page.click('button')
  await expect(page.locator('output')).toHaveText('été.png,true,100,,3')
  release()
  await expect(page.locator('output')).toHaveText(',false,100,,3')
  await expect(page.locator('input')).toHaveValue('')
  const doc = calls[0]?.files.doc as UploadedFile
  expect([calls[0]?.state, doc.originalName, Buffer.from(await doc.bytes())]).toEqual([
    { count: 2 },
    'été.png',
    image().buffer,
  ])
})

test('nested regions see their own upload, and not that of a sibling', async ({ open }) => {
  const { opened, open: release } = latch()
  const row = (name: string) => html`<div x-data><input type="file" x-files="${name}">
    <output x-data x-text="[$file(${name})?.name, $uploading]+''"></output></div>`
  const { page } = await open(
    html`<div x-data>${['first', 'second'].map(row)}<button @click="$post('/r')">Send</button></div>`,
    serving({ '/r': () => opened }).site,
  )
  await page.locator('input').first().setInputFiles(text(1))
  await expect(page.locator('output')).toHaveText(['a.txt,false', ',false'])
  await page.click('button')
  await expect(page.locator('output')).toHaveText(['a.txt,true', ',false'])
  release()
  await expect(page.locator('output')).toHaveText(['a.txt,false', ',false'])
})

test('progress follows the bytes that have left', async ({ open, tabs }) => {
  const { page } = await open(uploader, serving({ '/r': ignore }).site)
  await page.setInputFiles('input', text(2_000_000))
  const network = await tabs.newCDPSession(page)
  const limit = (uploadThroughput: number) =>
    network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    })
  await network.send('Network.enable')
  await limit(100_000)
  await page.click('button')
  await expect(page.locator('output')).toHaveText(/true,[1-9]\d?,/)
  await limit(-1)
  await expect(page.locator('output')).toHaveText('a.txt,false,100,,2')
})

test("the server's own limit is shown by x-message", async ({ open }) => {
  const { calls, site } = serving({ '/r': ignore }, { files: { doc: { maxSize: '1 KB' } } })
  const { page } = await open(uploader, site)
  await page.setInputFiles('input', text(3_000_000))
  await page.click('button')
  await expect(page.getByRole('alert')).toContainText('1 KB')
  expect(calls).toEqual([])
})

test('a dropped or stalled upload ends with an error, and can be sent again', async ({ open, logged }) => {
  const { calls, site } = serving({ '/r': ignore })
  const { page } = await open(uploader, site)
  const errors = await errorsOf(page)
  await page.setInputFiles('input', text(10))
  await page.route('**/r', (route) => route.abort(), { times: 1 })
  await page.click('button')
  await expect(page.locator('output')).toHaveText(/^a.txt,false,\d+,The server could not be reached/)
  await page.route('**/r', () => {}, { times: 1 })
  await page.evaluate('window.stall = 300')
  await page.click('button')
  await expect(page.locator('output')).toHaveText(/^a.txt,false,\d+,The upload stalled/)
  await page.evaluate('window.stall = undefined')
  await page.click('button')
  await expect(page.locator('output')).toHaveText('a.txt,false,100,,2')
  expect([calls.length, await errors()]).toEqual([1, ['network', 'timeout']])
  forgetFailedLoads(logged)
})
