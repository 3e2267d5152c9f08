import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createServer } from 'node:tls'
import { RESP_TYPES, createClient, createClientPool } from '@redis/client'
import { Redis as IoRedis } from 'ioredis'
import { createLiVue } from 'livue/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { freePort } from '../../server/src/test-support/redis-server.js'
import { describeWithRedis, redisForTest } from '../../server/src/test-support/redis.js'
import { folderForTest } from '../support/cluster/process.js'
import { EVENTUALLY, HOST, RECOVERY, cli, startEndpoint, startPair, storeForTest } from './servers.js'

const CLIENTS = {
  'an address': (url: string) => url,
  'a node-redis client': (url: string, options = {}) => createClient({ url, ...options }),
  'an ioredis client': (url: string, options = {}) => new IoRedis(url, { lazyConnect: true, ...options }),
}
const unavailable = { code: 'store.unavailable' }

function certificateForTest() {
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(folderForTest(), name))
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost'
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' })
  return { cert, key }
}

describeWithRedis('one Redis server', () => {
  describe.for(Object.keys(CLIENTS))('through %s', (kind) => {
    test('a failover that leaves the old primary connected costs no command, and is dated', async () => {
      const { primary, replica } = await startPair()
      const endpoint = await startEndpoint(primary)
      const store = storeForTest(CLIENTS[kind](endpoint.url))
      await store.set('test:before', 'text', 60)
      await expect.poll(() => cli(replica, 'GET', 'livue:test:before'), EVENTUALLY).toBe('text')

      const failedAt = Date.now()
      await cli(replica, 'REPLICAOF', 'NO', 'ONE')
      await cli(primary, 'REPLICAOF', HOST, replica.port)
      endpoint.target = replica
      expect(await store.add('test:after', 'text', 60)).toBe(true)
      expect(await store.get('test:before')).toBe('text')
      expect(await store.completeSince('once')).toBeGreaterThanOrEqual(failedAt)

      // A process that starts later learns the time from Redis.
      await expect
        .poll(async () => Date.now() - (await store.completeSince('once')), EVENTUALLY)
        .toBeGreaterThan(100)
      const startedAt = Date.now()
      expect(await storeForTest(endpoint.url).completeSince('once')).toBeLessThan(startedAt)
    })

    test('sockets that go silent, or are silent from their handshake on, are replaced', async () => {
      const redis = await redisForTest()
      const endpoint = await startEndpoint(redis)
      const store = storeForTest(CLIENTS[kind](endpoint.url))
      await store.set('test:key', 'text', 60)
      endpoint.target = undefined
      endpoint.silenceOpenSockets()
      await expect(store.get('test:key')).rejects.toMatchObject(unavailable)
      await expect(store.set('test:refused', 'text', 60)).rejects.toMatchObject(unavailable)
      endpoint.target = redis
      await expect.poll(() => store.get('test:key'), RECOVERY).toBe('text')
      expect(await store.get('test:refused')).toBeUndefined()
    })

    test('a restart is recovered from, and close() leaves no connection', async () => {
      const redis = await redisForTest()
      const store = storeForTest(CLIENTS[kind](redis.url))
      await store.set('test:key', 'text', 60)
      await redis.stop()
      await expect(store.get('test:key')).rejects.toMatchObject(unavailable)
      await redis.start()
      await expect.poll(() => store.add('test:key', 'text', 60), RECOVERY).toBe(true)
      await store.close()
      await expect.poll(() => cli(redis, 'INFO', 'clients'), EVENTUALLY).toMatch(/connected_clients:1\b/)
    })
  })

  test.for(Object.keys(CLIENTS).slice(1))('%s keeps its key prefix', async (kind) => {
    const redis = await redisForTest()
    await storeForTest(CLIENTS[kind](redis.url, { keyPrefix: 'shop:' })).set('test:key', 'text', 60)
    expect(await cli(redis, 'KEYS', '*')).toBe('shop:livue:test:key')
  })

  test("the application's client stays its own, whatever types it maps replies to", async () => {
    const redis = await redisForTest()
    const typeMapping = { [RESP_TYPES.BLOB_STRING]: Buffer }
    const client = await createClient({ url: redis.url, commandOptions: { typeMapping } }).connect()
    onTestFinished(() => client.destroy())
    await client.set('livue:test:key', 'café')
    const store = storeForTest(client)
    expect(await store.get('test:key')).toBe('café')
    await store.close()
    await createLiVue({ secret: 'x'.repeat(32), store: client }).close()
    expect(await client.ping()).toBe('PONG')
  })

  test('a pool is refused at start-up', () => {
    expect(() => createLiVue({ secret: 'x'.repeat(32), store: createClientPool() })).toThrow(/not a pool/)
  })

  test('a server without HELLO and an ACL without INFO work, with one warning that names the cause', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const redis = await redisForTest('--rename-command', 'HELLO', '')
    await cli(redis, ...'ACL SETUSER app on >password ~livue:* +get +set +del'.split(' '))
    const store = storeForTest(redis.url.replace('//', '//app:password@'))
    expect(await store.add('test:key', 'text', 60)).toBe(true)
    const sentAt = Date.now()
    expect(await store.completeSince('once')).toBeLessThanOrEqual(sentAt)
    await cli(redis, 'CLIENT', 'KILL', 'USER', 'app')
    await expect.poll(() => store.completeSince('once'), RECOVERY).toBeGreaterThan(sentAt)
    expect(warn.mock.calls).toEqual([[expect.stringContaining('+info')]])
  })

  test('a client brings its own certificate authority', async () => {
    const [{ cert, key }, port] = [certificateForTest(), await freePort()]
    const tls = ['--tls-port', `${port}`, '--tls-cert-file', cert, '--tls-key-file', key]
    await redisForTest(...tls, '--tls-auth-clients', 'no')
    const socket = { host: HOST, port, tls: true, servername: 'localhost', ca: readFileSync(cert) } as const
    expect(await storeForTest(createClient({ socket })).add('test:key', 'text', 60)).toBe(true)
  })
})

test('a rediss:// address sends its host name, and checks the certificate', async () => {
  const { cert, key } = certificateForTest()
  const names: string[] = []
  const server = createServer({
    cert: readFileSync(cert),
    key: readFileSync(key),
    SNICallback: (name, done) => (names.push(name), done(null)),
  }).listen(0, HOST)
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const error = await storeForTest(`rediss://localhost:${server.address().port}`)
    .get('test:key')
    .catch((thrown) => thrown)
  expect([names[0], String(error.cause)]).toEqual(['localhost', expect.stringContaining('self-signed')])
})
