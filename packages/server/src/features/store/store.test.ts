import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { server } from '../../test-support/client.js'
import { startRedis, type Redis } from '../../test-support/redis-server.js'
import { describeWithRedis, redisForTest } from '../../test-support/redis.js'
import { memoryStore } from './memory.js'
import { redisStore } from './redis.js'
import type { Store } from './store.js'

const eventually = { timeout: 20_000 }

function closing(store: Store): Store {
  onTestFinished(() => store.close?.())
  return store
}

function contract(create: () => Store) {
  test('gives back exactly what was set, until it is replaced or deleted', async () => {
    const store = closing(create())
    expect(await store.get('test:text')).toBeUndefined()
    for (const text of ['', 'null', '👩‍👩‍👧 שלום\r\n\0', 'x'.repeat(1_000_000)]) {
      await store.set('test:text é *', text, 60)
      expect(await store.get('test:text é *')).toBe(text)
    }
    await store.delete('test:text é *')
    await store.delete('test:text é *')
    expect(await store.get('test:text é *')).toBeUndefined()
  })

  test('lets one of many racing adds win', async () => {
    const store = closing(create())
    const won = await Promise.all(Array.from({ length: 50 }, (_, n) => store.add('test:race', `${n}`, 60)))
    expect(won.filter(Boolean)).toHaveLength(1)
    expect(await store.get('test:race')).toBe(`${won.indexOf(true)}`)
  })

  test('gives each of many racing increments its own sum, and forgets the sum after its time', async () => {
    const store = closing(create())
    const sums = await Promise.all(Array.from({ length: 50 }, () => store.increment!('test:sum', 2, 60)))
    expect(sums.toSorted((a, b) => a - b)).toEqual(Array.from({ length: 50 }, (_, n) => 2 * n + 2))
    await store.increment!('test:brief-sum', 1, 0.05)
    await expect.poll(() => store.get('test:brief-sum'), eventually).toBeUndefined()
  })

  test('counts an empty text as present', async () => {
    const store = closing(create())
    await store.set('test:empty', '', 60)
    expect(await store.add('test:empty', 'other', 60)).toBe(false)
  })

  test('forgets an entry after its time, and a later set renews it', async () => {
    const store = closing(create())
    await store.set('test:renewed', 'old', 0.05)
    await store.set('test:renewed', 'new', 60)
    await store.add('test:brief', 'text', 0.05)
    await expect.poll(() => store.get('test:brief'), eventually).toBeUndefined()
    expect(await store.add('test:brief', 'again', 60)).toBe(true)
    expect(await store.get('test:renewed')).toBe('new')
  })

  test('does not claim to remember the time before it started', async () => {
    const since = await closing(create()).completeSince?.('test')
    expect(since).toBeGreaterThanOrEqual(suiteStart)
    expect(since).toBeLessThanOrEqual(Date.now())
  })
}

const suiteStart = Date.now()

describe('the memory store', () => {
  contract(memoryStore)

  test('drops the least recently used of a full kind, and no other kind', async () => {
    const store = memoryStore({ maxSize: 100_000 })
    await store.set('session:a', 'kept', 60)
    await store.set('once:first', 'lost', 60)
    await store.set('once:read', 'kept', 60)
    const before = Date.now()
    for (let n = 0; n < 1000; n++) {
      await store.set(`once:${n}`, 'x'.repeat(1000), 60)
      await store.get('once:read')
    }
    const texts = await Promise.all(Array.from({ length: 1000 }, (_, n) => store.get(`once:${n}`)))
    expect(texts.join('').length).toBeLessThan(50_000)
    expect(await store.get('once:first')).toBeUndefined()
    expect([await store.get('once:read'), await store.get('session:a')]).toEqual(['kept', 'kept'])
    expect(await store.completeSince?.('once')).toBeGreaterThan(before)
    expect(await store.completeSince?.('session')).toBeLessThanOrEqual(before)
  })

  test('refuses an entry that can never fit, and keeps the old one', async () => {
    const store = memoryStore({ maxSize: 1000 })
    await store.set('session:a', 'small', 60)
    await expect(store.set('session:a', 'x'.repeat(1000), 60)).rejects.toThrow(/memoryStore\(\{ maxSize/)
    expect(await store.get('session:a')).toBe('small')
  })
})

describeWithRedis('the Redis store', () => {
  let shared: Redis
  beforeAll(async () => void (shared = await startRedis()))
  afterAll(() => shared.stop())
  contract(() => redisStore(shared.url))

  const unavailable = { code: 'store.unavailable', status: 503 }

  test('fails while Redis is down, from the start or later, and recovers', async () => {
    const redis = await redisForTest()
    await redis.stop()
    const store = closing(redisStore(redis.url))
    for (const text of ['first', 'second']) {
      await expect(store.set('test:refused', text, 60)).rejects.toMatchObject(unavailable)
      await redis.start()
      await expect.poll(() => store.add('test:key', text, 60), eventually).toBe(true)
      expect(await store.get('test:refused')).toBeUndefined()
      await redis.stop()
    }
  })

  test('gives up on a Redis that has gone silent, and recovers', async () => {
    const redis = await redisForTest()
    const store = closing(redisStore(redis.url))
    await store.set('test:key', 'text', 60)
    redis.freeze()
    await expect(store.get('test:key')).rejects.toMatchObject(unavailable)
    await expect(store.set('test:refused', 'text', 60)).rejects.toMatchObject(unavailable)
    redis.thaw()
    await expect.poll(() => store.get('test:key'), eventually).toBe('text')
    expect(await store.get('test:refused')).toBeUndefined()
  })

  test('does not claim to remember the time before an eviction', async () => {
    const redis = await redisForTest('--maxmemory', '3mb', '--maxmemory-policy', 'allkeys-lru')
    const store = closing(redisStore(redis.url))
    await expect
      .poll(async () => Date.now() - (await store.completeSince!('test')), eventually)
      .toBeGreaterThan(500)
    const before = Date.now()
    for (let n = 0; n < 100; n++) await store.set(`test:${n}`, 'x'.repeat(50_000), 60)
    const since = await store.completeSince!('test')
    expect(since).toBeGreaterThanOrEqual(before)
    expect(await store.completeSince!('test')).toBe(since)
  })

  test('keeps the address out of its message, and refuses work once closed', async () => {
    const store = redisStore(shared.url.replace('//', '//someone:hunter2@'))
    const error = await store.get('test:key').catch((thrown: Error) => thrown)
    expect(error).toMatchObject({ ...unavailable, message: expect.not.stringMatching(/hunter2|127/) })
    expect(String((error as Error).cause)).toMatch(/WRONGPASS/)
    await store.close?.()
    await expect(store.get('test:key')).rejects.toMatchObject({ code: 'store.closed' })
  })
})

test.each(['localhost:6379', 'postgres://user:hunter2@db', { get() {} }])(
  'the store option %j stops start-up',
  (store) => {
    expect(() => server({ store: store as string })).toThrow(/^The store option must be an address such as/)
  },
)
