import fc from 'fast-check'
import { expect, test } from 'vitest'
import { appOf } from '../../create.js'
import type { LiVueError, LiVueOptions } from '../../index.js'
import { Exchange } from '../../kernel/exchange.js'
import { server } from '../../test-support/client.js'
import { memoryStorage } from '../../test-support/files.js'
import { readMultipart } from './multipart.js'
import { readForm } from './receive.js'

const part = (disposition: string, content: string) =>
  `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`
const BODY = Buffer.from(
  part('name="título"', 'línea\r\n二') +
    part('name="docs[]"; filename="é %22q%22.txt"', 'one\r\n--c') +
    part('name="unused"; filename=""', '') +
    part('name="docs[]"; filename="C:\\\\dir\\\\empty.txt"', '') +
    '--b--\r\n',
)

function exchangeFor(
  chunks: Iterable<Uint8Array>,
  options: LiVueOptions = {},
  type = 'multipart/form-data; boundary=b',
) {
  const source = chunks[Symbol.iterator]()
  const body = new ReadableStream({
    async pull(controller) {
      // As from a network, where the parser's own callbacks run between two chunks.
      await new Promise(setImmediate)
      const chunk = source.next()
      if (chunk.done) controller.close()
      else controller.enqueue(chunk.value)
    },
  })
  const init = { method: 'POST', body, duplex: 'half', headers: { 'Content-Type': type } }
  const storage = memoryStorage()
  const app = appOf(server({ files: { storage }, ...options }).livue)
  return { storage, exchange: new Exchange(app, new Request('http://app.test/', init)) }
}

test('a form reads the same wherever its bytes are split', async () => {
  for (let at = 0; at <= BODY.length; at++) {
    const { fields, files } = await readForm(exchangeFor([BODY.subarray(0, at), BODY.subarray(at)]).exchange)
    const read = files.map(async ([field, file]) => [field, file.originalName, await file.text()])
    expect([fields, await Promise.all(read)]).toEqual([
      [['título', 'línea\r\n二']],
      [
        ['docs[]', 'é _q_.txt', 'one\r\n--c'],
        ['docs[]', 'empty.txt', ''],
      ],
    ])
  }
})

test('a body that is cut short anywhere is refused, and leaves no file', async () => {
  for (let at = 0; at < BODY.length - '--\r\n'.length; at++) {
    const { exchange, storage } = exchangeFor([BODY.subarray(0, at)])
    await expect(readForm(exchange), `cut at ${at}`).rejects.toMatchObject({ status: 400 })
    expect(storage.files.size).toBe(0)
  }
})

test('a connection that drops in a file leaves nothing', async () => {
  function* dropping() {
    yield BODY.subarray(0, BODY.indexOf('one') + 2)
    yield Buffer.alloc(100_000)
    throw new Error('reset')
  }
  const { exchange, storage } = exchangeFor(dropping())
  await expect(readForm(exchange)).rejects.toMatchObject({ code: 'request.aborted' })
  expect(storage.files.size).toBe(0)
})

test('a damaged body is read or refused with a 4xx', async () => {
  const insert = fc.constantFrom(
    '',
    '\r\n',
    '--b',
    '--b--',
    '\r\n--b\r\n',
    '\r\n\r\n',
    '"',
    ';',
    '\0',
    'filename*=x',
  )
  const edit = fc.tuple(fc.nat(BODY.length), fc.nat(40), insert)
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    fc.nat(BODY.length),
    async (edits, at) => {
      const text = edits.reduce(
        (body, [from, cut, added]) => body.slice(0, from) + added + body.slice(from + cut),
        String(BODY),
      )
      const bytes = Buffer.from(text)
      const status = await readForm(exchangeFor([bytes.subarray(0, at), bytes.subarray(at)]).exchange).then(
        () => 200,
        (error: LiVueError) => error.status,
      )
      expect([200, 400]).toContain(status)
    },
  )
  await fc.assert(property, { seed: 6, numRuns: 1000, timeout: 20_000, endOnFailure: true })
})

function* endless(head: string, sent = { bytes: 0 }) {
  yield Buffer.from(head)
  for (const chunk = Buffer.alloc(65_536, 'a'); sent.bytes < 2 ** 28; sent.bytes += chunk.length) yield chunk
}

test.each([
  ['a field', part('name="a"', ''), 'limit.bodySize'],
  ['text before the first part', '', 'limit.bodySize'],
  ['a file', part('name="a"; filename="a"', ''), 'limit.uploadSize'],
])('%s without end is refused while it is read', async (_, head, code) => {
  const sent = { bytes: 0 }
  const { exchange } = exchangeFor(endless(head, sent), { limits: { bodySize: 1000, uploadSize: 1_000_000 } })
  await expect(readForm(exchange)).rejects.toMatchObject({ code })
  expect(sent.bytes).toBeLessThan(2_000_000)
})

test('the body is read no faster than a file is taken', async () => {
  const sent = { bytes: 0 }
  const { exchange } = exchangeFor(endless(part('name="a"; filename="a"', ''), sent))
  let taken = 0
  let mostAhead = 0
  const reading = readMultipart(exchange, {
    field() {},
    async file({ content }) {
      for await (const chunk of content) {
        await new Promise(setImmediate)
        mostAhead = Math.max(mostAhead, sent.bytes - (taken += chunk.length))
        if (taken > 20_000_000) throw new Error('enough')
      }
    },
  })
  await expect(reading).rejects.toThrow('enough')
  expect(mostAhead).toBeLessThan(1_000_000)
})

test.each([
  ['application/json', 415],
  ['multipart/form-data', 400],
])('Content-Type %s is refused', async (type, status) => {
  await expect(readForm(exchangeFor([BODY], {}, type).exchange)).rejects.toMatchObject({ status })
})
