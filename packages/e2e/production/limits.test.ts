import { readdirSync, statSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { json } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { snapshotsIn } from '../../server/src/test-support/client.js'
import { folderForTest, startProcess } from '../support/cluster/process.js'

const MIB = 1024 * 1024
const GIB = 1024 * MIB
const HEAP_CAP = '--max-old-space-size=96'
const JSON_TYPE = { 'Content-Type': 'application/json' }
const FORM_TYPE = { 'Content-Type': 'multipart/form-data; boundary=edge' }

/** Sends `size` bytes of filler between two texts, and stops when the answer comes. */
function send(url: string, headers: object, size: number, [before, after] = ['', '']) {
  const filler = Buffer.alloc(MIB / 16, 'x')
  let sent = 0
  const body = Readable.from(
    (function* () {
      yield before
      for (; sent < size; sent += filler.length) yield filler
      yield after
    })(),
  )
  return new Promise<{ status?: number; code: string; error: string; size: number; sent: number }>(
    (resolve, reject) => {
      const sending = request(url, { method: 'POST', headers: { ...headers } }, (response) => {
        body.unpipe()
        json(response).then(
          (answer) => (resolve({ ...answer, status: response.statusCode, sent }), sending.destroy()),
          reject,
        )
      })
      body.pipe(sending.on('error', reject))
    },
  )
}

describe.for(['hono', 'node'] as const)('under a heap of 96 MiB, with the %s adapter', (adapter) => {
  test(
    'huge and deep bodies are refused at once, and a large upload does not sit in memory',
    { timeout: 180_000 },
    async () => {
      const storage = folderForTest()
      const { url, effects } = await startProcess(
        { adapter, files: { storage }, limits: { uploadSize: 400 * MIB, uploadCount: 2 } },
        HEAP_CAP,
      )
      const peakMemory = async () => (await fetch(`${url}/peak-memory`)).json()
      const [snapshot] = snapshotsIn(await (await fetch(`${url}/desk`)).text())
      const memoryAtStart = await peakMemory()

      for (const path of ['/livue/update', '/livue/stream', '/sale']) {
        for (const length of [{ 'Content-Length': GIB }, {}]) {
          const refusal = await send(url + path, { ...JSON_TYPE, ...length }, GIB)
          expect(refusal).toMatchObject({ status: 413, error: expect.stringContaining('limits.bodySize') })
          // The limit, and what the sockets had buffered.
          expect(refusal.sent).toBeLessThan(64 * MIB)
        }
        const deep = await send(url + path, JSON_TYPE, 0, ['['.repeat(2e6), ']'.repeat(2e6)])
        expect(deep).toMatchObject({ status: 422, error: expect.stringContaining('limits.depth') })
      }

      const part = (disposition: string) => `--edge\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n`
      const fields = {
        component: 'desk',
        property: 'file',
        checksum: JSON.parse(snapshot).memo.uploads.file.token,
      }
      const file = part('name="file"; filename="film.bin"')
      const form: [string, string] = [
        Object.entries(fields)
          .map(([name, value]) => `${part(`name="${name}"`)}${value}\r\n`)
          .join('') + file,
        '\r\n--edge--\r\n',
      ]
      const tooLarge = await send(`${url}/livue/upload`, { ...FORM_TYPE, 'Content-Length': GIB }, GIB, form)
      expect(tooLarge).toMatchObject({ status: 413, error: expect.stringContaining('limits.uploadSize') })
      expect(tooLarge.sent).toBeLessThan(64 * MIB)
      const tooMany = await send(`${url}/sale`, FORM_TYPE, 0, [
        Array(3).fill(`${file}x`).join('\r\n'),
        form[1],
      ])
      expect(tooMany).toMatchObject({ status: 422, error: expect.stringContaining('limits.uploadCount') })
      expect([readdirSync(storage), effects]).toEqual([[], ['total']])

      expect(await send(`${url}/livue/upload`, FORM_TYPE, 384 * MIB, form)).toMatchObject({
        status: 200,
        size: 384 * MIB,
      })
      expect(readdirSync(storage).map((name) => statSync(join(storage, name)).size)).toEqual([384 * MIB])
      // Buffers are outside the heap, so the cap alone would not show one that held the file.
      const growth = (await peakMemory()) - memoryAtStart
      expect(growth).toBeLessThan(128 * MIB)
    },
  )
})
