import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { Action, Component, State, html } from '../index.js'
import { post, server, snapshotsIn } from '../test-support/client.js'

class Notes extends Component {
  @State() lines = 0

  @Action() write(lines: number) {
    this.lines = lines
  }

  render() {
    return html`<p>${'A line of Łódź. '.repeat(this.lines)}</p>`
  }
}

async function write(lines, accepted, options = {}) {
  const { livue } = server({ components: { notes: Notes }, ...options })
  const page = await livue.page(new Request('http://app.test/'), Notes)
  const [snapshot] = snapshotsIn(await page.text())
  const body = { updates: [{ snapshot, diffs: {}, calls: [{ method: 'write', params: [lines] }] }] }
  const headers = { 'Idempotency-Key': 'one-request-id-for-both-attempts' }
  return {
    response: await post(livue, body, { ...headers, 'Accept-Encoding': accepted }),
    repeat: () => post(livue, body, headers),
  }
}

test.each([
  ['gzip, deflate, br', 'br', brotliDecompressSync],
  ['br;q=0, gzip', 'gzip', gunzipSync],
])('a large reply is compressed for a browser that accepts %s', async (accepted, encoding, decompress) => {
  const { response, repeat } = await write(1000, accepted)
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-encoding': encoding,
    'content-type': 'application/json',
    'cache-control': 'no-store',
  })
  const bytes = Buffer.from(await response.arrayBuffer())
  expect(bytes.length).toBeLessThan(2000)
  // The store keeps the text, so a retry can be answered in any encoding.
  expect(await (await repeat()).text()).toBe(decompress(bytes).toString())
})

test.each([
  ['it is small', 1, 'br', {}],
  ['the browser accepts no encoding', 1000, '', {}],
  ['the option is off', 1000, 'br', { compress: false }],
])('a reply is sent as it is when %s', async (_, lines, accepted, options) => {
  const { response } = await write(lines, accepted, options)
  expect(response.headers.has('content-encoding')).toBe(false)
  expect(await response.text()).toContain('A line of Łódź.')
})
