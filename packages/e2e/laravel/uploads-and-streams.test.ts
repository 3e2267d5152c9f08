import { PassThrough, Readable } from 'node:stream'
import type { Hono } from 'hono'
import { laravel, mounted, snapshotOf } from '../plain/laravel.js'
import { expect, test } from '../plain/support.js'

const CSRF = '<meta name="csrf-token" content="the-token">'
const file = (name: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) })
const received = (name: string) => ({
  ref: `ref-${name}`,
  originalName: name,
  mimeType: 'text/plain',
  size: 1,
  previewUrl: null,
})

test('several files go as files[], refusals show, and a submit carries the rest as a diff', async ({
  openPlain,
}) => {
  const view = `<form @submit.prevent="go()">
    <input type="file" multiple v-model="docs">
    <a v-for="(doc, index) in docs" @click="livue.removeUpload('docs', index)">{{ doc.originalName }}</a>
    <p>{{ $errors.docs }}</p> <button>Save</button></form>`
  const server = laravel(({ state }) => {
    state.docs = []
    return {}
  })
  const seen: unknown[] = []
  const { page } = await openPlain(
    CSRF + mounted('form', view, { docs: [] }, { uploads: { docs: { token: 'permit', rules: ['file'] } } }),
    {
      routes(app, livue) {
        server.routes(app, livue)
        app.post('/livue/upload', async (c) => {
          const form = [...(await c.req.formData())].map(
            ([name, value]) => `${name}=${typeof value === 'string' ? value : value.name}`,
          )
          seen.push(c.req.header('X-CSRF-TOKEN'), form)
          return c.json({
            results: [
              { index: 0, ...received('é.txt') },
              { index: 2, ...received('c.txt') },
            ],
            errors: [{ index: 1, file: 'b.exe', error: 'Not this one.' }],
          })
        })
        app.post('/livue/upload-remove', async (c) => c.json({ deleted: seen.push(await c.req.json()) }))
      },
    },
  )
  await page.setInputFiles('input', ['é.txt', 'b.exe', 'c.txt'].map(file))
  await expect(page.locator('a')).toHaveText(['é.txt', 'c.txt'])
  await expect(page.locator('p')).toHaveText('Not this one.')
  await page.click('text=c.txt')
  await expect
    .poll(() => seen)
    .toEqual([
      'the-token',
      [
        'component=form',
        'property=docs',
        'checksum=permit',
        'files[]=é.txt',
        'files[]=b.exe',
        'files[]=c.txt',
      ],
      { refs: ['ref-c.txt'] },
    ])
  await page.click('text=Save')
  await expect(page.locator('a')).toHaveCount(0)
  expect(server.updates.map(({ diffs }) => diffs)).toEqual([
    { docs: [{ __livue_upload: true, ...received('é.txt') }] },
  ])
})

const VIEW = `<div><p v-stream="'out'">Waiting</p><output>{{ phase }}</output></div>`
const STREAM = `void (window.result = LiVue.first().stream('go', [1, 2]).catch((error) => error.code))`
const piece = (content: string, replace = false) =>
  `${JSON.stringify({ stream: { to: 'out', content, replace } })}\n`

/** A stream endpoint that answers with whatever the test writes to `lines`. */
function streamServer() {
  const lines = new PassThrough()
  const requests: unknown[] = []
  const routes = (app: Hono) =>
    app.post('/livue/stream', async (c) => {
      requests.push(await c.req.json())
      return new Response(Readable.toWeb(lines) as ReadableStream, {
        headers: { 'Content-Type': 'application/x-ndjson' },
      })
    })
  return { lines, requests, routes }
}

test("a stream's pieces are HTML, are never compiled, and outlast the render that ends it", async ({
  openPlain,
}) => {
  const { lines, requests, routes } = streamServer()
  const { page } = await openPlain(mounted('writer', VIEW, { phase: 'idle' }), { routes })
  await page.evaluate(STREAM)
  lines.write(piece('<b>one</b>', true) + piece(' {{ 6*7 }}').slice(0, 30))
  await expect(page.locator('p b')).toHaveText('one')
  const answer = {
    snapshot: snapshotOf('writer', { phase: 'done' }),
    html: VIEW.replace('</div>', '<hr></div>'),
    jsonResult: 7,
  }
  lines.end(piece(' {{ 6*7 }}').slice(30) + JSON.stringify(answer))
  expect(await page.evaluate('result')).toBe(7)
  await expect(page.locator('hr')).toHaveCount(1)
  await expect(page.locator('output')).toHaveText('done')
  await expect(page.locator('p')).toHaveText('one {{ 6*7 }}')
  expect(requests).toEqual([{ snapshot: expect.any(String), diffs: {}, method: 'go', params: [1, 2] }])
})

test.for([
  ['ends in an error', '{"error":"No.","status":500}', 0, 'request.refused'],
  ['is cut short', '', 0, 'network'],
  ['outlasts streamTimeout', undefined, 1500, 'timeout'],
] as const)(
  'a stream that %s fails the call, and is not sent again',
  async ([, last, streamTimeout, code], { openPlain, logged }) => {
    const { lines, requests, routes } = streamServer()
    const { page } = await openPlain(mounted('writer', VIEW, { phase: 'idle' }, { streamTimeout }), {
      routes,
    })
    lines.write(piece('one', true))
    if (last !== undefined) lines.end(last)
    await page.evaluate(STREAM)
    expect(await page.evaluate('result')).toBe(code)
    expect(await page.evaluate('LiVue.first().streaming')).toBe(false)
    expect(requests.length).toBeLessThanOrEqual(1)
    await expect.poll(() => logged).toEqual([expect.stringContaining('<writer>')])
    logged.splice(0)
  },
)
