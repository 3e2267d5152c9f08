import { expect, test } from 'vitest'
import { Action, Component, Guarded, Session, State, Validate, html } from '../index.js'
import { mount, post } from '../test-support/client.js'

class Form extends Component {
  @Session() text = ''
  @Guarded() copy = ''
  @Validate('nullable|integer|min:1') count: number | null = 1
  @State() rows: unknown[] = []
  @Action() async save() {
    await this.validate()
    this.copy ||= this.text
    return [this.copy, this.count]
  }
  render() {
    return html`<p>${this.text}</p>`
  }
}

const TEXTS = [
  '👩🏽‍🚀 🇸🇪 ❤️',
  'Ελληνικά, русский, עברית, العربية, हिन्दी, ไทย, 한국어, 𠮷野家',
  'café and cafe\u0301',
  'one\r\ntwo\rthree\n',
  '\ufeff\u00a0 padded \t',
  '\u2028\u2029\0\ufffd',
  'half an emoji \ud83d',
  '[[[[{{{{'.repeat(50),
  '\\" ,"checksum":" __proto__ constructor',
]

test.for(TEXTS)('%j comes back unchanged from state, a guarded field and a replayed answer', async (text) => {
  const tab = await mount(Form)
  await tab.send({ diffs: { text }, method: 'save' })
  const { snapshot } = tab
  tab.headers['Idempotency-Key'] = crypto.randomUUID()
  const first = await tab.call('save')
  expect([first.jsonResult, tab.state.text]).toEqual([[text, 1], text])
  tab.snapshot = snapshot
  expect(await tab.call('save')).toEqual(first)
})

test.for([
  ['', null],
  ['  ', null],
  [null, null],
  [' 12 ', 12],
  ['\u00a012\r\n', 12],
  ['+12', 12],
  ['012', 12],
  ['12.0', 12],
])('%j in a number field is %j', async ([count, expected]) => {
  const tab = await mount(Form)
  expect((await tab.send({ diffs: { count }, method: 'save' })).jsonResult).toEqual(['', expected])
})

test.for([
  'application/json; charset=utf-8',
  'application/json;charset=UTF-8',
  'Application/JSON ; charset="utf-8"',
])('a body may be %s', async (type) => {
  const tab = await mount(Form, { headers: { 'Content-Type': type } })
  await tab.set({ text: 'é' })
  expect(tab.state.text).toBe('é')
})

test('a body may begin with a byte-order mark, and arrive a byte at a time', async () => {
  const { livue, snapshot } = await mount(Form)
  const bytes = Buffer.from(
    `\ufeff${JSON.stringify({ updates: [{ snapshot, diffs: { text: TEXTS[0] }, method: 'save' }] })}`,
  )
  const trickle = ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte)))
  for (const [body, length] of [
    [trickle, {}],
    [bytes, { 'Content-Length': `${bytes.length}` }],
  ]) {
    const headers = { 'Content-Type': 'application/json', ...length }
    const response = await livue.fetch(
      new Request('http://app.test/livue/update', { method: 'POST', headers, body, duplex: 'half' }),
    )
    expect((await response.json()).responses[0].jsonResult).toEqual([TEXTS[0], 1])
  }
})

test('the default limits leave room for a form of 10,000 rows', async () => {
  const rows = Array.from({ length: 10_000 }, (_, id) => ({
    id,
    name: `Row ${id}`,
    address: { lines: ['1 Long Street', 'Town'] },
  }))
  const tab = await mount(Form)
  for (const _ of [1, 2]) expect((await tab.set({ rows })).status).toBeUndefined()
  expect(tab.state.rows).toEqual(rows)
})

test.for<Record<string, string>>([
  { Origin: 'https://shop.example', 'Sec-Fetch-Site': 'same-origin' },
  { Origin: 'https://shop.example', Host: 'shop.example' },
  { Origin: 'https://shop.example', Host: 'shop.example:443' },
  { Origin: 'https://shop.example', Host: 'Shop.Example' },
  { Origin: 'https://shop.example:8443', 'X-Forwarded-Host': 'shop.example:8443, inner' },
  { Origin: 'https://shop.example', Forwarded: 'for=192.0.2.1;host="shop.example";proto=https' },
  { Origin: 'https://partner.example', 'Sec-Fetch-Site': 'cross-site' },
])('a request through a proxy that ended TLS, or from a trusted origin, is accepted: %j', async (headers) => {
  const { livue, snapshot } = await mount(Form, { trustedOrigins: ['https://Partner.example/'] })
  expect((await post(livue, { updates: [{ snapshot }] }, headers)).status).toBe(200)
})
