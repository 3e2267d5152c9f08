import { createReadStream, existsSync } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate as tick } from 'node:timers/promises'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import type { Download } from '../../../protocol/src/wire/downloads.js'
import { Action, Component, html, type DownloadContent } from '../index.js'
import { mount, server } from '../test-support/client.js'
import { get, memoryStorage } from '../test-support/files.js'

const identity = (request: Request) => request.headers.get('user')

/** Runs `action` as an action. Its downloads are fetched from a second process. */
async function offer(action: (component: Component) => unknown) {
  class Exporter extends Component {
    @Action() async run() {
      await action(this)
    }
    render() {
      return html`<p></p>`
    }
  }
  const storage = memoryStorage()
  const tab = await mount(Exporter, { files: { storage }, identity, headers: { user: 'ada' } })
  const reply = await tab.call('run')
  const other = server({ files: { storage }, identity }).livue
  const fetch = (download = reply.download as Download, user = 'ada') =>
    get(other, `/livue/download?token=${download.token}`, { user })
  return { reply, storage, fetch, errors: tab.errors }
}

afterEach(() => vi.useRealTimers())

test('a download comes from any process, under its name, to its owner, for five minutes', async () => {
  const { reply, fetch } = await offer((component) => component.download('a,é\n', 'Übersicht 1/2 报告.csv'))
  expect(reply.download).toMatchObject({ name: 'Übersicht 1_2 报告.csv' })
  const response = await fetch()
  expect(await response.text()).toBe('a,é\n')
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'text/csv',
    'content-length': '5',
    'content-disposition': `attachment; filename="Ubersicht 1_2 __.csv"; filename*=UTF-8''%C3%9Cbersicht%201_2%20%E6%8A%A5%E5%91%8A.csv`,
    'cache-control': 'private, no-store',
  })
  expect((await fetch(undefined, 'eve')).status).toBe(403)
  expect((await fetch({ token: '1.AAAA', name: '' })).status).toBe(403)
  vi.setSystemTime(Date.now() + 301_000)
  expect((await fetch()).status).toBe(410)
})

test('every kind of content is taken, and one action can offer several', async () => {
  async function* rows() {
    yield 'a'
    yield Buffer.from('b')
  }
  const bytes = new TextEncoder().encode('ab')
  const contents: DownloadContent[] = [
    bytes,
    bytes.buffer,
    new Blob(['ab']),
    new Blob(['ab']).stream(),
    rows(),
    ['a', 'b'],
    '',
  ]
  const { reply, fetch } = await offer((component) =>
    contents.forEach((content) => component.download(content, 'x')),
  )
  const texts = (reply.download as Download[]).map(async (download) => (await fetch(download)).text())
  expect(await Promise.all(texts)).toEqual(['ab', 'ab', 'ab', 'ab', 'ab', 'ab', ''])
})

test('a file on disk keeps its name, and can be deleted afterwards', async () => {
  const directory = await mkdtemp(join(tmpdir(), 'livue-test-'))
  onTestFinished(() => rm(directory, { recursive: true }))
  const path = join(directory, 'report.dat')
  await writeFile(path, 'figures')
  const options = { type: 'text/plain; charset=utf-8', deleteAfter: true }
  const { reply, fetch } = await offer((component) => component.downloadFile(path, undefined, options))
  const response = await fetch()
  expect([reply.download, response.headers.get('content-type'), await response.text()]).toMatchObject([
    { name: 'report.dat' },
    options.type,
    'figures',
  ])
  expect(existsSync(path)).toBe(false)
})

function* breaking() {
  yield 'a'
  throw new Error('The query failed.')
}

test.each<[string, (component: Component) => unknown]>([
  ['The query failed', (component) => component.download(breaking(), 'x')],
  ['ENOENT', (component) => component.downloadFile('/no/such/file')],
  ['cannot hold an object', (component) => component.download({ a: 1 } as never, 'x')],
  ['name is undefined', (component) => component.download('a', undefined as never)],
  ['is no media type', (component) => component.download('a', 'x', { type: 'a/b\r\nX: y' })],
  [
    'later',
    async (component) => {
      const stream = createReadStream('/no/such/file')
      component.download(stream, 'x')
      while (!stream.closed) await tick()
      throw new Error('later')
    },
  ],
])('a download that fails (%s) fails its action and stores nothing', async (message, action) => {
  const { reply, storage, errors } = await offer(action)
  expect([reply.status, storage.files.size]).toEqual([500, 0])
  expect(String(errors[0])).toContain(message)
})

test('a page render cannot start a download', async () => {
  class Eager extends Component {
    mount() {
      this.download('a', 'x')
    }
    render() {
      return html`<p></p>`
    }
  }
  expect(String((await mount(Eager)).errors[0])).toContain('Call download() in an action')
})
