import { afterEach, beforeEach, expect, test, vi } from 'vitest'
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
