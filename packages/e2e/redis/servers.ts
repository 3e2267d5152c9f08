import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished } from 'vitest'
import { redisStore } from '../../server/src/features/store/redis.js'
import { freePort, type Redis } from '../../server/src/test-support/redis-server.js'
import { redisForTest } from '../../server/src/test-support/redis.js'
import { folderForTest } from '../support/cluster/process.js'

export const HOST = '127.0.0.1'
export const EVENTUALLY = { timeout: 40_000, interval: 100 }
/** The manual's promise: the store works again this soon after Redis does. */
export const RECOVERY = { timeout: 5000, interval: 50 }

const SYNC_AT_ONCE = ['--repl-diskless-sync-delay', '0']

export async function cli({ port }: { port: number }, ...command: (string | number)[]): Promise<string> {
  const options = ['-h', HOST, '-p', port, ...command].map(String)
  return (await promisify(execFile)('redis-cli', options)).stdout.trim()
}

export function storeForTest(given: Parameters<typeof redisStore>[0]) {
  const store = redisStore(given)
  onTestFinished(() => store.close?.())
  return store as Required<typeof store>
}

const whenSynced = (replica: Redis) =>
  expect.poll(() => cli(replica, 'INFO', 'replication'), EVENTUALLY).toContain('master_link_status:up')

export async function startPair() {
  const primary = await redisForTest(...SYNC_AT_ONCE)
  const replica = await redisForTest(...SYNC_AT_ONCE, '--replicaof', HOST, `${primary.port}`)
  await whenSynced(replica)
  return { primary, replica }
}

/** A primary and its replica, watched by one Sentinel. */
export async function startSentinel() {
  const { primary, replica } = await startPair()
  const [port, folder] = [await freePort(), folderForTest()]
  const settings = [
    `port ${port}`,
    `bind ${HOST}`,
    `dir ${folder}`,
    `sentinel monitor main ${HOST} ${primary.port} 1`,
    'sentinel down-after-milliseconds main 1500',
    'sentinel failover-timeout main 3000',
  ]
  writeFileSync(join(folder, 'sentinel.conf'), settings.join('\n'))
  const child = spawn('redis-sentinel', [join(folder, 'sentinel.conf')], { stdio: 'ignore' })
  onTestFinished(async () => {
    if (child.kill('SIGKILL')) await once(child, 'exit')
  })
  await expect
    .poll(() => cli({ port }, 'SENTINEL', 'REPLICAS', 'main'), EVENTUALLY)
    .toMatch(/master-link-status\nok/)
  const whenFailedOver = () =>
    expect
      .poll(() => cli({ port }, 'SENTINEL', 'GET-MASTER-ADDR-BY-NAME', 'main'), EVENTUALLY)
      .toContain(`${replica.port}`)
  return { port, primary, replica, whenFailedOver }
}

/** Three primaries, of which the first has a replica. */
export async function startRedisCluster() {
  const nodes: (Redis & { busPort: number })[] = []
  while (nodes.length < 4) {
    const busPort = await freePort()
    const settings = `--cluster-enabled yes --cluster-port ${busPort} --cluster-node-timeout 1500`
    nodes.push({ ...(await redisForTest(...settings.split(' '), ...SYNC_AT_ONCE)), busPort })
  }
  const [primaries, replica] = [nodes.slice(0, 3), nodes[3]]
  for (const [index, node] of primaries.entries()) {
    await cli(node, 'CLUSTER', 'ADDSLOTSRANGE', index * 5462, Math.min(index * 5462 + 5461, 16_383))
    for (const other of nodes.slice(index + 1))
      await cli(node, 'CLUSTER', 'MEET', HOST, other.port, other.busPort)
  }
  const id = await cli(nodes[0], 'CLUSTER', 'MYID')
  await expect.poll(() => cli(replica, 'CLUSTER', 'REPLICATE', id), EVENTUALLY).toBe('OK')
  await whenSynced(replica)
  for (const node of nodes) {
    await expect.poll(() => cli(node, 'CLUSTER', 'REPLICAS', id), EVENTUALLY).toContain('slave')
    await expect.poll(() => cli(node, 'CLUSTER', 'INFO'), EVENTUALLY).toContain('cluster_state:ok')
  }
  async function whenFailedOver() {
    await expect.poll(() => cli(replica, 'ROLE'), EVENTUALLY).toMatch(/^master/)
    for (const node of nodes.slice(1))
      await expect.poll(() => cli(node, 'CLUSTER', 'INFO'), EVENTUALLY).toContain('cluster_state:ok')
  }
  return { primaries, replica, whenFailedOver }
}

/** One address for changing servers, as a DNS name is. With no `target`, new sockets stay silent for good. */
export async function startEndpoint(target?: Pick<Redis, 'port'>) {
  const sockets = new Set<Socket>()
  const server = createServer((socket) => {
    sockets.add(socket.on('error', () => {}))
    if (!endpoint.target) return
    const upstream = connect(endpoint.target.port, HOST).on('error', () => socket.destroy())
    socket
      .on('close', () => upstream.destroy())
      .pipe(upstream)
      .pipe(socket)
  }).listen(0, HOST)
  await once(server, 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  const { port } = server.address() as AddressInfo
  const endpoint = {
    target,
    port,
    url: `redis://${HOST}:${port}`,
    cutOpenSockets: () => sockets.forEach((socket) => socket.destroy()),
    silenceOpenSockets: () => sockets.forEach((socket) => socket.unpipe()),
  }
  return endpoint
}
