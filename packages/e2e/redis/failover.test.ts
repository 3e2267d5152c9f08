import { randomUUID } from 'node:crypto'
import { createCluster, createSentinel } from '@redis/client'
import { Cluster, Redis as IoRedis } from 'ioredis'
import { expect, test } from 'vitest'
import { spend } from '../../server/src/features/store/allowance.js'
import { describeWithRedis } from '../../server/src/test-support/redis.js'
import {
  EVENTUALLY,
  HOST,
  RECOVERY,
  cli,
  startEndpoint,
  startRedisCluster,
  startSentinel,
  storeForTest,
} from './servers.js'

const SLOW = { timeout: 120_000 }
/** Enough to fall on every node of a Cluster. */
const KEYS = Array.from({ length: 12 }, (_, index) => `session:${index}`)
const FAILURES = { dies: 'stop', 'goes silent': 'freeze' } as const

type Stores = ReturnType<typeof storeForTest>[]

const readAll = (stores: Stores) => Promise.all(stores.flatMap((store) => KEYS.map((key) => store.get(key))))
const storedValues = (stores: Stores) => stores.flatMap(() => KEYS)
const writeAll = (stores: Stores) =>
  Promise.all(stores.flatMap((store) => KEYS.map(() => store.add(`once:${randomUUID()}`, '', 60))))

/** Addresses that take a connection and never answer. */
const silentSeeds = async () =>
  (await Promise.all([startEndpoint(), startEndpoint()])).map(({ port }) => ({ host: HOST, port }))

/** Fails the primary under load, and checks that every store works again soon after Redis does. */
async function checkFailover(stores: Stores, fail: () => unknown, whenFailedOver: () => Promise<void>) {
  await expect.poll(() => readAll(stores), RECOVERY).toEqual(storedValues(stores))
  const allowance = { key: 'rate:ann', max: 3, seconds: 60 }
  const waits = await Promise.all([...stores, ...stores].map((store) => spend(store, allowance)))
  expect(waits.filter((wait) => wait === undefined)).toHaveLength(3)

  await fail()
  const failedAt = Date.now()
  const load = setInterval(() => writeAll(stores).catch(() => {}), 200)
  await whenFailedOver().finally(() => clearInterval(load))
  await expect.poll(async () => (await writeAll(stores)).every(Boolean), RECOVERY).toBe(true)
  expect(await readAll(stores)).toEqual(storedValues(stores))
  for (const store of stores) expect(await store.completeSince('once')).toBeGreaterThan(failedAt)

  const heard: string[] = []
  for (const store of stores)
    await store.subscribe(
      (text) => heard.push(text),
      () => {},
    )
  await stores[0].publish('news')
  await expect.poll(() => heard, RECOVERY).toEqual(stores.map(() => 'news'))
}

describeWithRedis(
  'node-redis and ioredis find the entries that an address stored, and follow a failover past silent seeds',
  () => {
    test.for(Object.keys(FAILURES))('when the primary of a Sentinel %s', SLOW, async (failure) => {
      const { port, primary, replica, whenFailedOver } = await startSentinel()
      const byAddress = storeForTest(primary.url)
      for (const key of KEYS) await byAddress.set(key, key, 600)
      await byAddress.close()
      await expect.poll(() => cli(replica, 'DBSIZE'), EVENTUALLY).toBe(`${KEYS.length}`)

      const sentinels = [...(await silentSeeds()), { host: HOST, port }]
      const stores = [
        storeForTest(createSentinel({ name: 'main', sentinelRootNodes: sentinels })),
        storeForTest(new IoRedis({ name: 'main', sentinels, lazyConnect: true })),
      ]
      await checkFailover(stores, primary[FAILURES[failure]], whenFailedOver)
    })

    test.for(Object.keys(FAILURES))('when a primary of a Cluster %s', SLOW, async (failure) => {
      const { primaries, replica, whenFailedOver } = await startRedisCluster()
      for (const key of KEYS) await cli(primaries[0], '-c', 'SET', `livue:${key}`, key)
      const sizes = await Promise.all(primaries.map((node) => cli(node, 'DBSIZE')))
      expect(sizes).not.toContain('0')
      await expect.poll(() => cli(replica, 'DBSIZE'), EVENTUALLY).toBe(sizes[0])

      const byAddress = storeForTest(primaries[0].url)
      await expect(readAll([byAddress])).rejects.toMatchObject({
        cause: { message: expect.stringContaining('createCluster()') },
      })
      await byAddress.close()

      const seeds = [...(await silentSeeds()), ...primaries.map(({ port }) => ({ host: HOST, port }))]
      const stores = [
        storeForTest(createCluster({ rootNodes: seeds.map((socket) => ({ socket })) })),
        storeForTest(new Cluster(seeds, { lazyConnect: true })),
      ]
      await checkFailover(stores, primaries[0][FAILURES[failure]], whenFailedOver)
    })
  },
)
