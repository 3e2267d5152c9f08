import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { FairEviction } from './eviction.js'
import { Partition, memoryStore } from './memory.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('expired entries are freed although nothing reads them, and the timer ends with the last', () => {
  const partition = new Partition(1_000_000, 0)
  for (let count = 0; count < 100; count++) partition.write(`once:${count}`, 'reply', 60)
  partition.write('once:late', 'reply', 600)
  vi.advanceTimersByTime(100_000)
  expect([...partition.entries.keys()]).toEqual(['once:late'])
  // Nothing was lost before its time, so retries stay safe.
  expect(partition.completeSince).toBe(0)
  vi.advanceTimersByTime(600_000)
  expect([partition.entries.size, vi.getTimerCount()]).toEqual([0, 0])

  partition.write('once:again', 'reply', 1)
  vi.advanceTimersByTime(60_000)
  expect(partition.entries.size).toBe(0)
})

test('closing the store stops its timers', async () => {
  const store = memoryStore()
  await store.set('once:a', 'reply', 60)
  expect(vi.getTimerCount()).toBe(1)
  await store.close!()
  expect(vi.getTimerCount()).toBe(0)
})

test.for([
  ['the largest values', 1_000_000, 100, false],
  ['values whose cookie comes back', 400_000, 200, true],
  ["values of the users' own size", 1000, 30_000, false],
] as const)("a flood of sessions with %s leaves the users' sessions", async ([, length, count, isRead]) => {
  const store = memoryStore({ maxSize: 8_000_000 })
  const users = Array.from({ length: 500 }, (_, index) => `session:user-${index}`)
  for (const key of users) await store.set(key, 'x'.repeat(1000), 600).then(() => store.get(key))
  const flood = 'x'.repeat(length)
  for (let index = 0; index < count; index++) {
    await store.set(`session:flood-${index}`, flood, 600)
    if (isRead) await store.get(`session:flood-${index}`)
  }
  await store.set('session:newcomer', 'draft', 600)
  for (const key of [...users, 'session:newcomer']) expect(await store.get(key)).toBeDefined()
  expect(await store.get('session:flood-0')).toBeUndefined()
  await store.close?.()
})

test('fair eviction keeps to the size limit, whatever is written, read and deleted', () => {
  const partition = new Partition(20_000, 0, new FairEviction())
  for (let step = 1, random = 7; step < 5000; step++) {
    random = (random * 48_271) % 2_147_483_647
    const key = `session:${random % 40}`
    if (step % 7 === 0) partition.entries.delete(key)
    else if (step % 3 === 0) partition.read(key)
    else {
      const text = 'x'.repeat(2 ** (random % 14))
      partition.write(key, text, 600)
      expect(partition.entries.peek(key)?.text).toBe(text)
    }
    expect(partition.entries.calculatedSize).toBeLessThanOrEqual(20_000)
  }
  partition.stopSweeping()
})
