import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toFields } from '../../../../core/src/support/form-fields.js'
import type { JsonObject } from '../../../../protocol/src/wire.js'
import type { UploadedFile } from '../../index.js'
import { route, type RouteCall } from '../../test-support/routes.js'

const SEEDED = { seed: 5, numRuns: 200 }
const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')

function form(...entries: [string, string | File][]) {
  const data = new FormData()
  for (const entry of entries) data.append(...entry)
  return data
}

test('gives the handler the state, other components, the key and the context', async () => {
  const { send, inputs } = route(undefined, { context: () => ({ shop: 7 }) as never })
  await send({
    body: { city: 'Łódź 🚲', _components: { basket: { sum: 2 }, broken: 3 } },
    headers: {
      'Content-Type': 'application/json; charset=utf-8',
      'Gale-Navigate': 'true',
      'Gale-Navigate-Key': 'caf%C3%A9',
    },
  })
  expect(inputs[0]).toMatchObject({ navigateKey: 'café', isNavigation: true, context: { shop: 7 } })
  expect(inputs[0]?.state).toEqual({ city: 'Łódź 🚲' })
  expect(inputs[0]?.components).toEqual({ basket: { sum: 2 } })
})

test.for([
  ['a=1&b=x+y', { a: '1', b: 'x y' }],
  ['a=1&a=2&a=3', { a: ['1', '2', '3'] }],
  ['a[]=1&a[]=2', { a: ['1', '2'] }],
  ['a[b][0]=x&a[c]=y', { a: { b: ['x'], c: 'y' } }],
  ['a[5000000]=x', { a: { 5000000: 'x' } }],
  ['a[=1&[b]=2', { 'a[': '1', '[b]': '2' }],
] as const)('reads %s from a query and from a form', async ([query, state]) => {
  const { send, inputs } = route()
  await send({ method: 'GET', query })
  await send({ body: new URLSearchParams(query) })
  expect(inputs.map((input) => input.state)).toEqual([state, state])
})

test.for<[string, RouteCall, number, string]>([
  [
    'another site',
    { headers: { 'Sec-Fetch-Site': 'cross-site', Origin: 'https://other.test' } },
    403,
    'request.cross-site',
  ],
  [
    'a form from another site',
    { body: form(['a', '1']), headers: { Origin: 'https://other.test' } },
    403,
    'request.cross-site',
  ],
  ['a large body', { body: { text: 'x'.repeat(2000) } }, 413, 'limit.bodySize'],
  ['a large form', { body: form(['text', 'x'.repeat(2000)]) }, 413, 'limit.bodySize'],
  ['a large file', { body: form(['f', new File(['x'.repeat(200)], 'a.txt')]) }, 413, 'limit.uploadSize'],
  ['deep JSON', { body: { a: [[[[[1]]]]] } }, 422, 'limit.depth'],
  ['a deep query', { method: 'GET', query: 'a[b][c][d][e]=1' }, 422, 'limit.depth'],
  ['broken JSON', { body: '{"a":' }, 400, 'request.malformed'],
  ['a list', { body: [1] }, 400, 'request.malformed'],
  ['plain text', { body: 'a', headers: { 'Content-Type': 'text/plain' } }, 415, 'request.content-type'],
  ['a prototype key in JSON', { body: '{"a":[{"__proto__":{"x":1}}]}' }, 400, 'request.prototype'],
  [
    'a prototype key in a query',
    { method: 'GET', query: 'constructor[prototype][x]=1' },
    400,
    'request.prototype',
  ],
  ['a prototype key in a form', { body: new URLSearchParams('a[__proto__][x]=1') }, 400, 'request.prototype'],
  [
    'a prototype key among typed values',
    { body: form(['_typed', 'a={"__proto__":1}']) },
    400,
    'request.prototype',
  ],
  [
    'a prototype key as a file field',
    { body: form(['__proto__', new File(['x'], 'a.txt')]) },
    400,
    'request.prototype',
  ],
])('refuses %s before the handler runs', async ([, call, status, code]) => {
  const { send, inputs } = route(undefined, { limits: { bodySize: 1000, depth: 4, uploadSize: 100 } })
  const response = await send(call)
  expect([response.status, (await response.json()).code]).toEqual([status, code])
  expect(inputs).toEqual([])
})

test('any state comes through a query and a multipart form with its types', async () => {
  const key = fc.stringMatching(/^[a-z][a-z0-9é .-]{0,5}$/)
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.string({ unit: 'grapheme' }),
      fc.integer(),
      fc.constantFrom(true, false, null, 1.5, '7', 'true'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  }))
  const { send, inputs } = route()
  await fc.assert(
    fc.asyncProperty(fc.dictionary(key, value, { maxKeys: 4 }), async (state) => {
      const { fields, typed } = toFields(state as JsonObject)
      await send({
        method: 'GET',
        query: String(new URLSearchParams(fields)),
        headers: { 'LiVue-Typed': typed },
      })
      await send({ body: form(...fields, ['_typed', typed]) })
      expect(inputs.splice(0).map((input) => input.state)).toEqual([state, state])
    }),
    SEEDED,
  )
})

test('no query, form or body causes a 500 or touches a prototype', async () => {
  const pieces = [
    'a',
    'b',
    '0',
    '1',
    '99999999',
    '[',
    ']',
    '[]',
    '][',
    '=',
    '&',
    '%',
    '%ff',
    '{',
    '}',
    '"',
    ':',
    'null',
    '__proto__',
    'constructor',
    'toString',
    'length',
    '_components',
  ]
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 16 }).map((parts) => parts.join(''))
  const { send } = route(({ state }, reply) => reply.state(state))
  const before = Object.getOwnPropertyNames(Object.prototype)
  const statuses = new Set<number>()
  await fc.assert(
    fc.asyncProperty(text, text, async (query, typed) => {
      const calls = [
        { method: 'GET', query },
        { method: 'GET', query, headers: { 'LiVue-Typed': typed, 'LiVue-Message-Key': typed } },
        { body: new URLSearchParams(query) },
        { body: query },
      ]
      for (const call of calls) statuses.add((await send(call)).status)
    }),
    SEEDED,
  )
  expect(statuses).toEqual(new Set([200, 400]))
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before)
})

test('gives one file or a list by the name of its input, empty and accented ones too', async () => {
  const { send, inputs } = route()
  await send({
    body: form(
      ['title', 'Notes'],
      ['cv', new File(['héllo'], 'résumé.txt')],
      ['extras[]', new File([], 'empty.txt')],
    ),
  })
  const { cv, extras } = inputs[0]!.files as { cv: UploadedFile; extras: UploadedFile[] }
  expect([cv.originalName, await cv.text()]).toEqual(['résumé.txt', 'héllo'])
  expect(extras.map(({ size }) => size)).toEqual([0])
  expect(inputs[0]?.state).toEqual({ title: 'Notes' })
})

test.for<[RegExp, ...[string, File][]]>([
  [/larger/, ['photos[]', new File([PNG, 'x'.repeat(2000)], 'a.png')]],
  [/not what its name says/, ['photos[]', new File(['<script>'], 'a.png')]],
  [/at most 1 file/, ['photos[]', new File([PNG], 'a.png')], ['photos[]', new File([PNG], 'b.png')]],
  [/No file is expected/, ['other', new File([PNG], 'a.png')]],
])('answers a file that breaks a rule with the message %s', async ([message, ...entries]) => {
  const { events, inputs } = route(undefined, {
    files: { photos: { accept: 'image/*', maxSize: '1 KB', maxFiles: 1 } },
  })
  expect((await events({ body: form(...entries) })).at(-1)?.[1]).toMatch(message)
  expect(inputs).toEqual([])
})
