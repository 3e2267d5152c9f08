import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { request } from 'node:http'
import { createServer } from 'node:https'
import { join } from 'node:path'
import { Action, Component, Defer, Session, State, Upload, Url, html, type UploadedFile } from 'livue/server'
import { onTestFinished } from 'vitest'
import { expect, test } from '../support/browser.js'
import { folderForTest } from '../support/cluster/process.js'
import { startSite } from '../support/site.js'

@Defer()
class Footer extends Component {
  render() {
    return html`<footer>Loaded</footer>`
  }
}

class Order extends Component {
  @Session() note = ''
  @Url() quantity: number | null = 1
  @State() extra: number | null = 5
  @Upload() file: UploadedFile | null = null
  @State() summary = ''
  @Action() save() {
    this.summary = JSON.stringify([
      this.note,
      this.quantity,
      this.extra,
      this.file?.originalName,
      this.file?.size,
    ])
    this.download('Thanks', 'reçu.txt')
  }
  render() {
    return html`<main>
      <textarea v-model="note"></textarea><input id="quantity" v-model="quantity"><input id="extra" type="number" v-model="extra">
      <input type="file" v-model="file"><button @click="save()">Save</button><output>${this.summary}</output><livue:footer />
    </main>`
  }
}

/** Ends TLS, takes `/shop` off the path, and gives the server its own address as the host, as nginx does by default. */
async function startTlsProxy(target: string) {
  const pem = join(folderForTest(), 'test.pem')
  const certificate = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost'
  execFileSync('openssl', [...certificate.split(' '), '-keyout', `${pem}.key`, '-out', pem], {
    stdio: 'ignore',
  })
  const outside: string[] = []
  const server = createServer({ key: readFileSync(`${pem}.key`), cert: readFileSync(pem) }, (req, res) => {
    if (!req.url.startsWith('/shop/')) return (outside.push(req.url), res.writeHead(204).end())
    const headers = { ...req.headers, host: new URL(target).host, 'x-forwarded-proto': 'https' }
    const sent = request(target + req.url.slice('/shop'.length), { method: req.method, headers })
    req.pipe(sent.on('response', (answer) => answer.pipe(res.writeHead(answer.statusCode, answer.headers))))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `https://127.0.0.1:${server.address().port}/shop/`, outside }
}

test('an ordinary form works behind a proxy that ends TLS and adds a path prefix', async ({ browser }) => {
  const site = await startSite(html`<livue:order />`, {
    basePath: '/shop/',
    components: { order: Order, footer: Footer },
    files: { storage: folderForTest() },
  })
  onTestFinished(site.close)
  const proxy = await startTlsProxy(site.url)
  const page = await browser.newPage({ ignoreHTTPSErrors: true })
  await page.goto(proxy.url)
  await expect(page.locator('footer')).toHaveText('Loaded')

  await page.fill('textarea', '\r\nשלום 👩🏽‍🚀\r\n東京')
  await page.fill('#quantity', ' 12 ')
  await page.fill('#extra', '')
  await page.setInputFiles('[type=file]', {
    name: 'été vide.txt',
    mimeType: 'text/plain',
    buffer: Buffer.alloc(0),
  })
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('button')])
  const note = await page.inputValue('textarea')
  expect(note).toMatch(/^\n+שלום 👩🏽‍🚀\n+東京$/u)
  await expect
    .poll(() => page.textContent('output'))
    .toBe(JSON.stringify([note, 12, null, 'été vide.txt', 0]))
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    'reçu.txt',
    'Thanks',
  ])
  await expect(page).toHaveURL(`${proxy.url}?quantity=12`)

  await page.reload()
  await expect(page.locator('footer')).toHaveText('Loaded')
  await expect(page.locator('textarea')).toHaveValue(note)
  expect(await page.context().cookies()).toMatchObject([{ secure: true, httpOnly: true }])
  expect([proxy.outside.filter((path) => path !== '/favicon.ico'), site.serverErrors]).toEqual([[], []])
})
