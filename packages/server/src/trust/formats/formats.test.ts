// `version-1.json` is what open tabs and running stores hold. Never record it again: a new format gets a new file.
import { afterEach, expect, test, vi } from 'vitest'
import { appOf } from '../../create.js'
import { html } from '../../index.js'
import { bodyOf, post, server } from '../../test-support/client.js'
import { application } from './application.js'
import recorded from './version-1.json'

afterEach(() => void vi.restoreAllMocks())

function start(entries: Record<string, string> = recorded.entries) {
  vi.spyOn(Date, 'now').mockReturnValue(recorded.recordedAt + 30_000)
  const { options, ran } = application({ ...entries }, { ...recorded.files })
  const { livue } = server(options)
  const headers = (request?: string) => ({
    Cookie: recorded.cookie,
    ...(request && { 'Idempotency-Key': `request-that-is-${request}` }),
  })
  return {
    livue,
    ran,
    update: async (update: object) =>
      (await (await post(livue, { updates: [update] }, headers())).json()).responses[0],
    page: async () =>
      bodyOf(
        await (
          await livue.render(new Request('http://app.test/', { headers: headers() }), html`<livue:order />`)
        ).text(),
      ),
    retry: (request: string) =>
      post(livue, { updates: [{ snapshot: recorded.snapshots.order, method: 'fill' }] }, headers(request)),
    retryRoute: (request: string) =>
      livue.handle(
        new Request('http://app.test/route', { method: 'POST', headers: headers(request) }),
        () => void ran.push('route'),
      ),
  }
}

test('a snapshot opens, with its types, guarded values, errors, changes, file and persisted values', async () => {
  const { update, ran } = start()
  const { jsonResult, snapshot } = await update({ snapshot: recorded.snapshots.order, method: 'report' })
  expect(jsonResult).toEqual({
    typed:
      "[ 1970-01-01T00:00:00.000Z, Map(1) { 1n => Set(1) { Money { cents: 5 } } }, NaN, undefined, [ 'x', { s: 'date' } ], 'é🙂' ]",
    code: 'guarded',
    file: 'uploaded text',
    dirty: expect.arrayContaining(['typed', 'draft', 'file']),
  })
  expect([JSON.parse(snapshot).memo.errors, ran]).toEqual([
    { title: [expect.stringContaining('required')] },
    [],
  ])
})

test("a snapshot's upload permit is honoured", async () => {
  const body = new FormData()
  const checksum = JSON.parse(recorded.snapshots.order).memo.uploads.file.token
  for (const field of Object.entries({
    component: 'order',
    property: 'file',
    checksum,
    file: new File(['x'], 'x.txt'),
  }))
    body.append(...field)
  expect(
    (await start().livue.fetch(new Request('http://app.test/livue/upload', { method: 'POST', body }))).status,
  ).toBe(200)
})

test('a lazy placeholder loads with its props', async () => {
  const { snapshot } = await start().update({ snapshot: recorded.snapshots.placeholder })
  expect(JSON.parse(snapshot).state.due[0]).toBe('1970-01-03T00:00:00.000Z')
})

test('a session cookie finds its value, and a cached value is used', async () => {
  const { page, ran } = start()
  expect([await page(), ran]).toEqual(['<p>1970-01-02T00:00:00.000Z 1250 1.1 EUR</p>', ['total']])
})

test('stored answers are replayed, and no request that the store knows runs again', async () => {
  const { retry, retryRoute, ran } = start()
  const withCookie = await retry('with-a-cookie')
  expect(withCookie.headers.get('set-cookie')).toContain(recorded.cookie)
  expect((await withCookie.json()).responses[0].snapshot).toBe(recorded.snapshots.order)
  const plain = await retry('plain')
  expect([plain.headers.get('content-type'), (await plain.json()).responses[0].code]).toEqual([
    'application/json',
    'snapshot.invalid',
  ])
  expect(await (await retryRoute('streamed')).text()).toContain('data: state {"count":1}')
  for (const request of ['too-long', 'running']) expect((await retryRoute(request)).status).toBe(409)
  expect(ran).toEqual([])
})

test('what a newer release wrote is never misread', async () => {
  const newer = (text: string) => text.replace('"v":1', '"v":2')
  const { livue, update, page, retry, ran } = start(
    Object.fromEntries(Object.entries(recorded.entries).map(([key, text]) => [key, newer(text)])),
  )
  const [body] = newer(recorded.snapshots.order).split(',"checksum"')
  const snapshot = `${body},"checksum":"${appOf(livue).keys.sign('snapshot', body)}"}}`
  expect(await update({ snapshot })).toMatchObject({ status: 410, code: 'snapshot.outdated' })
  expect((await retry('with-a-cookie')).status).toBe(409)
  expect([await page(), ran]).toEqual(['<p> 1250 1.1 EUR</p>', ['total', 'rate']])
})
