import { fork } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { openAsBlob } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { snapshotsIn } from '../../server/src/test-support/client.js'
import { folderForTest } from '../support/cluster/process.js'

const MIB = 1024 * 1024
const SIZE_MIB = 256

async function startConverter(storage: string) {
  const child = fork(fileURLToPath(new URL('converter.ts', import.meta.url)), [storage], {
    execArgv: ['--import', 'tsx', '--max-old-space-size=96'],
  })
  const exited = once(child, 'exit')
  onTestFinished(async () => {
    child.kill()
    await exited
  })
  const [port] = await Promise.race([once(child, 'message'), exited])
  const get = (path: string, init?: RequestInit) => fetch(`http://127.0.0.1:${port}${path}`, init)
  const peak = async (): Promise<number> => (await get('/peak-memory')).json()
  const [snapshot = ''] = snapshotsIn(await (await get('/')).text())
  const peakAtStart = await peak()
  return { get, snapshot, growth: async () => (await peak()) - peakAtStart }
}

async function digestOf(content: AsyncIterable<Uint8Array>) {
  const hash = createHash('sha1')
  for await (const chunk of content) hash.update(chunk)
  return hash.digest('hex')
}

test(
  'a large file goes up to one process, through an action on another and down from the first, and sits in neither',
  { timeout: 180_000 },
  async () => {
    const storage = folderForTest()
    const path = join(folderForTest(), 'film')
    await writeFile(path, Array(SIZE_MIB).fill(randomBytes(MIB)))
    const content = await openAsBlob(path)
    const [first, second] = await Promise.all([startConverter(storage), startConverter(storage)])
    const { snapshot } = second

    const form = new FormData()
    form.append('component', 'converter')
    form.append('property', 'source')
    form.append('checksum', JSON.parse(snapshot).memo.uploads.source.token)
    form.append('file', content, 'Été à Tromsø.mov')
    const source = await (await first.get('/livue/upload', { method: 'POST', body: form })).json()
    expect(source).toMatchObject({ size: SIZE_MIB * MIB })

    const body = JSON.stringify({ updates: [{ snapshot, diffs: { source }, method: 'copy' }] })
    const reply = await second.get('/livue/update', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body,
    })
    const { token, name } = (await reply.json()).responses[0].download
    expect(name).toBe('Copy of Été à Tromsø.mov')

    const download = await first.get(`/livue/download?token=${token}`)
    expect(await digestOf(download.body as AsyncIterable<Uint8Array>)).toBe(await digestOf(content.stream()))
    // Buffers are outside the heap, so its cap alone would not show a process that held the file.
    for (const { growth } of [first, second]) expect(await growth()).toBeLessThan((SIZE_MIB / 2) * MIB)
  },
)
