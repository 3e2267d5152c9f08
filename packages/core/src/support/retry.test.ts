import { expect, test } from 'vitest'
import { backoffDelay, withRetries } from './retry.js'

const backoff = { first: 0, factor: 2, max: 0 }
const failing = (count: number) => Promise.reject(new Error(`attempt ${count}`))

test('the wait grows by its factor up to the maximum', () => {
  const waits = [1, 2, 3, 4].map((count) => backoffDelay({ first: 100, factor: 3, max: 1000 }, count))
  expect(waits).toEqual([100, 300, 900, 1000])
})

test('attempts go on until one succeeds', async () => {
  const attempt = async (count: number) => (count < 3 ? failing(count) : count)
  expect(await withRetries(attempt, { backoff, onFailure() {} })).toBe(3)
})

test('the policy gives up by throwing', async () => {
  const onFailure = (error: Error, count: number) => {
    if (count === 2) throw error
  }
  await expect(withRetries(failing, { backoff, onFailure })).rejects.toThrow('attempt 2')
})

test('an abort ends the wait, and nothing more is sent', async () => {
  const controller = new AbortController()
  let failures = 0
  const result = await withRetries(failing, {
    backoff: { first: 60_000, factor: 1, max: 60_000 },
    signal: controller.signal,
    onFailure() {
      failures++
      controller.abort()
    },
  })
  expect([result, failures]).toEqual([undefined, 1])
})
