import { RESP_TYPES, createClient, createCluster, createSentinel } from '@redis/client'
import { Cluster, Redis as IoRedis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { Component, Live, Presence, State, html, type LiVueOptions } from '../../server/src/index.js'
import { mount, server } from '../../server/src/test-support/client.js'
import { listen, sealedIn } from '../../server/src/test-support/live.js'
import { describeWithRedis, redisForTest } from '../../server/src/test-support/redis.js'
import { EVENTUALLY, HOST, cli, startRedisCluster, startSentinel } from '../redis/servers.js'

const SLOW = { timeout: 120_000 }

class Room extends Component {
  @State() lines: string[] = []
  @Presence('room', (me: Room) => me.context as { id: string }) viewers = []
  @Live('room') hear(line: string) {
    this.lines.push(line)
  }
  render = () => html`<p></p>`
}

type Given = LiVueOptions['store']

/** A viewer on a server of its own. */
async function join(store: Given, id: string) {
  const tab = await mount(Room, { store, context: () => ({ id }) })
  onTestFinished(() => tab.livue.close())
  return { tab, stream: await listen(tab) }
}

async function broadcastAndExit(store: Given, line: string) {
  const { livue } = server({ store })
  await livue.broadcast('room', line).finally(() => livue.close())
}

/** Each client's viewer sees the others, and hears every client's broadcast. */
async function checkRoom(stores: Given[]) {
  const ids = stores.map((_, index) => `${index}`)
  const viewers = await Promise.all(stores.map((store, index) => join(store, ids[index])))
  for (const [index, store] of stores.entries()) await broadcastAndExit(store, ids[index])
  for (const { tab, stream } of viewers) {
    await expect.poll(() => sealedIn(stream.events), EVENTUALLY).toHaveLength(stores.length)
    await tab.send({ live: sealedIn(stream.events) })
    expect([tab.state.lines, tab.errors]).toEqual([ids, []])
    expect(new Set(tab.state.viewers as [])).toEqual(new Set(ids.map((id) => ({ id }))))
  }
  return viewers
}

/** Each viewer hears broadcasts again, opening a new stream when its own has ended, as a browser does. */
async function checkRecovery(stores: Given[], viewers: Awaited<ReturnType<typeof checkRoom>>) {
  for (const [index, viewer] of viewers.entries()) {
    viewer.stream.events.length = 0
    const hears = async () => {
      if (!viewer.stream.isOpen) viewer.stream = await listen(viewer.tab)
      await broadcastAndExit(stores[index], 'again')
      return sealedIn(viewer.stream.events).length > 0
    }
    await expect.poll(hears, EVENTUALLY).toBe(true)
  }
}

describeWithRedis('broadcasts and presence pass between processes', () => {
  test('through one Redis, whose restart ends the streams', SLOW, async () => {
    const redis = await redisForTest()
    const { url } = redis
    const typeMapping = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.MAP]: Map }
    const stores = [
      url,
      createClient({ url }),
      createClient({ url, RESP: 3, commandOptions: { typeMapping } }),
      new IoRedis(url, { lazyConnect: true }),
    ]
    const viewers = await checkRoom(stores)
    for (const key of (await cli(redis, 'KEYS', '*')).split('\n'))
      expect(Number(await cli(redis, 'TTL', key))).toBeGreaterThan(0)
    await redis.stop()
    await expect.poll(() => viewers.some(({ stream }) => stream.isOpen), EVENTUALLY).toBe(false)
    await expect(listen(viewers[0].tab)).rejects.toThrow('store.unavailable')
    expect((await viewers[0].tab.send()).snapshot).toBeDefined()
    await redis.start()
    await checkRecovery(stores, viewers)

    for (const { tab } of viewers) await tab.livue.close()
    expect(await cli(redis, 'KEYS', '*presence*')).toBe('')
    await expect.poll(() => cli(redis, 'INFO', 'clients'), EVENTUALLY).toMatch(/connected_clients:1\b/)
  })

  test('with a key prefix', SLOW, async () => {
    const { url } = await redisForTest()
    const stranger = await join(url, 'stranger')
    await checkRoom([
      createClient({ url, keyPrefix: 'a:' }),
      new IoRedis(url, { lazyConnect: true, keyPrefix: 'a:' }),
    ])
    expect(sealedIn(stranger.stream.events)).toEqual([])
  })

  test('through a Sentinel, and after its failover', SLOW, async () => {
    const { port, primary, whenFailedOver } = await startSentinel()
    const sentinels = [{ host: HOST, port }]
    const stores = [
      createSentinel({ name: 'main', sentinelRootNodes: sentinels }),
      new IoRedis({ name: 'main', sentinels, lazyConnect: true }),
    ]
    const viewers = await checkRoom(stores)
    await primary.stop()
    await whenFailedOver()
    await expect.poll(() => viewers.some(({ stream }) => stream.isOpen), EVENTUALLY).toBe(false)
    await checkRecovery(stores, viewers)
  })

  test('through a Cluster, and after its failover', SLOW, async () => {
    const { primaries, whenFailedOver } = await startRedisCluster()
    const nodes = primaries.map(({ port }) => ({ host: HOST, port }))
    const stores = [
      createCluster({ rootNodes: primaries.map(({ url }) => ({ url })) }),
      new Cluster(nodes, { lazyConnect: true }),
    ]
    const viewers = await checkRoom(stores)
    await primaries[0].stop()
    await whenFailedOver()
    await checkRecovery(stores, viewers)
  })
})
