import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { route } from '../../test-support/routes.js'

const [RAN, UNKNOWN] = [200, 409]
let folder: string

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'livue-test-'))
  vi.stubEnv('TMPDIR', folder)
  vi.useFakeTimers({ toFake: ['Date'] })
})

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
  rmSync(folder, { recursive: true })
})

const later = (ms = 1000) => vi.setSystemTime(Date.now() + ms)

function start() {
  later()
  const { livue, send } = route(undefined, { dev: false })
  async function post(headers: Record<string, string>) {
    const response = await send({ headers })
    await response.text()
    return response.status
  }
  return { post, close: () => (later(), livue.close()) }
}

function click() {
  later()
  const first = { 'Idempotency-Key': randomUUID() }
  return { first, retry: { ...first, 'X-LiVue-First-Sent': `${Date.now()}` } }
}

test('after an orderly restart, a request from the gap runs and one that had run does not', async () => {
  const old = start()
  const before = click()
  await old.post(before.first)
  await old.close()
  const inGap = click()
  const { post } = start()
  expect([await post(before.retry), await post(inGap.retry)]).toEqual([UNKNOWN, RAN])
})

test('a process that ran nothing hands over too', async () => {
  await start().close()
  const inGap = click()
  expect(await start().post(inGap.retry)).toBe(RAN)
})

test('a note is not trusted after its taker has crashed', async () => {
  await start().close()
  const crashing = start()
  const lost = click()
  await crashing.post(lost.first)
  expect(await start().post(lost.retry)).toBe(UNKNOWN)
})

test.for([true, false])(
  'an overlapping process (busy: %s) does not vouch for one that crashed',
  async (isBusy) => {
    const old = start()
    if (isBusy) await old.post(click().first)
    const crashing = start()
    const lost = click()
    await crashing.post(lost.first)
    await old.close()
    expect(await start().post(lost.retry)).toBe(UNKNOWN)
  },
)

test('an old note is ignored, as the application may have run elsewhere since', async () => {
  await start().close()
  later(61_000)
  const sent = click()
  expect(await start().post(sent.retry)).toBe(UNKNOWN)
})

test('with no temporary folder, requests run and the outcome stays unknown', async () => {
  vi.stubEnv('TMPDIR', join(folder, 'missing'))
  const old = start()
  expect(await old.post(click().first)).toBe(RAN)
  await old.close()
  const inGap = click()
  expect(await start().post(inGap.retry)).toBe(UNKNOWN)
})
