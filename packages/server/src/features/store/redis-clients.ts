// The differences between Redis clients, behind one interface. The types describe only what is used, so that
// they need none of the optional packages.
import { isIP } from 'node:net'
import { loadRedisClient } from '../../deferred.js'
import { LiVueError } from '../../errors.js'
import { racingLinks, type Link, type OnLost } from './redis-link.js'

/** A client, Sentinel or Cluster of node-redis or ioredis. It need not be connected. */
export interface RedisClient {
  duplicate(): unknown
  connect(): Promise<unknown>
}

/** Where connections come from. */
export interface RedisSource {
  /** The application's key prefix, if the client does not add it to raw commands. */
  keyPrefix: string
  /** The application's key prefix, which no client adds to a channel's name. */
  channelPrefix: string
  /** Makes a new, unconnected link. `onLost` is called when it breaks or its primary changes. */
  createLink(onLost: OnLost): Promise<Link>
}

interface Emitter {
  on(event: string, listener: (...details: never[]) => void): unknown
  connect(): Promise<unknown>
}

interface NodeRedis extends Emitter {
  readonly isOpen: boolean
  readonly _keyPrefix?: string | Buffer
  readonly _self?: unknown
  readonly _options?: { rootNodes?: object[] }
  duplicate(overrides: object): this
  sendCommand(...parameters: unknown[]): Promise<unknown>
  subscribe(channel: string, listener: (text: string) => void): Promise<unknown>
  destroy(): unknown
}

interface NodeRedisCluster extends NodeRedis {
  readonly masters: unknown[]
  nodeClient(node: unknown): Promise<NodeRedis>
}

interface IoRedis extends Emitter {
  readonly isCluster: boolean
  readonly startupNodes?: unknown[]
  readonly options: { keyPrefix?: string; sentinels?: object[] | null; redisOptions?: { keyPrefix?: string } }
  duplicate(...overrides: object[]): this
  call(...command: string[]): Promise<unknown>
  nodes(role: 'master'): IoRedis[]
  subscribe(channel: string): Promise<unknown>
  disconnect(): void
}

/**
 * Connects a client of several servers. Errors during discovery are normal, as it tries each server in
 * turn, so only later ones count as a loss.
 */
function discover(client: Emitter, lossEvents: string[], onLost: OnLost): () => Promise<void> {
  client.on('error', () => {})
  return async () => {
    await client.connect()
    for (const event of lossEvents) client.on(event, onLost)
  }
}

function destroyNodeRedis(client: NodeRedis): void {
  // A Sentinel's `destroy` is asynchronous, and a client's throws if it is already closed.
  void (async () => client.destroy())().catch(() => {})
}

function clientLink(client: NodeRedis, onLost: OnLost): Link {
  client.on('error', onLost)
  return {
    connect: () => client.connect(),
    send: (command) => client.sendCommand(command),
    sendToPrimaries: async (command) => [await client.sendCommand(command)],
    subscribe: (channel, onMessage) => client.subscribe(channel, onMessage),
    destroy: () => destroyNodeRedis(client),
  }
}

function sentinelLink(sentinel: NodeRedis, onLost: OnLost): Link {
  const send = (command: string[]): Promise<unknown> => sentinel.sendCommand(false, command)
  const onChange = (change: unknown): void => {
    if ((change as { type?: string }).type === 'MASTER_CHANGE') onLost(new Error('Redis has a new primary.'))
  }
  return {
    connect: discover(sentinel, ['topology-change'], onChange),
    send,
    sendToPrimaries: async (command) => [await send(command)],
    subscribe: (channel, onMessage) => sentinel.subscribe(channel, onMessage),
    destroy: () => destroyNodeRedis(sentinel),
  }
}

function clusterLink(cluster: NodeRedisCluster, onLost: OnLost): Link {
  return {
    connect: discover(cluster, ['error', 'node-error'], onLost),
    // Never marked read-only, as a replica may lack the newest entries.
    send: (command, key) => cluster.sendCommand(key, false, command),
    sendToPrimaries: (command) =>
      Promise.all(cluster.masters.map(async (node) => (await cluster.nodeClient(node)).sendCommand(command))),
    subscribe: (channel, onMessage) => cluster.subscribe(channel, onMessage),
    destroy: () => destroyNodeRedis(cluster),
  }
}

/** The same seeds, beginning with another. */
const rotated = <Seed>(seeds: Seed[], first: number): Seed[] => [
  ...seeds.slice(first),
  ...seeds.slice(0, first),
]

/** A Sentinel of node-redis keeps its options private, and shows them only to the constructor that `duplicate` calls. */
function sentinelsOf(sentinel: NodeRedis): object[] {
  const prototype = { constructor: Object }
  try {
    const options = sentinel.duplicate.call(
      Object.create(prototype, { _self: { value: sentinel._self } }),
      {},
    )
    return (options as { sentinelRootNodes?: object[] }).sentinelRootNodes ?? []
  } catch {
    return []
  }
}

function nodeRedisLinks(original: NodeRedis): (onLost: OnLost) => Link {
  const uncached = { clientSideCache: undefined }
  if ('masters' in original) {
    const seeds = original._options?.rootNodes ?? []
    // Connects to each node on first use, so that one dead node does not hold up the others' keys.
    const options = { ...uncached, minimizeConnections: true, useReplicas: false }
    return racingLinks(seeds.length, (seed, onLost) => {
      const cluster = original.duplicate({ ...options, ...(seeds[seed] && { rootNodes: [seeds[seed]] }) })
      return clusterLink(cluster as NodeRedisCluster, onLost)
    })
  }
  if (!('getSentinelNode' in original))
    return (onLost) => clientLink(original.duplicate({ ...uncached, disableOfflineQueue: true }), onLost)
  const seeds = sentinelsOf(original)
  return racingLinks(seeds.length, (seed, onLost) => {
    const order = seeds.length > 0 && { sentinelRootNodes: rotated(seeds, seed) }
    return sentinelLink(original.duplicate({ ...uncached, ...order, replicaPoolSize: 0 }), onLost)
  })
}

function ioRedisLink(original: IoRedis, seed: number, onLost: OnLost): Link {
  const {
    isCluster,
    startupNodes = [],
    options: { sentinels },
  } = original
  // A Cluster needs its offline queue, as it connects to each node on first use.
  const client = isCluster
    ? original.duplicate(startupNodes.slice(seed, seed + 1), {
        lazyConnect: true,
        enableOfflineQueue: true,
        scaleReads: 'master',
        retryDelayOnFailover: 0,
      })
    : original.duplicate({
        lazyConnect: true,
        enableOfflineQueue: false,
        autoResendUnfulfilledCommands: false,
        ...(sentinels && { sentinels: rotated(sentinels, seed) }),
      })
  if (!isCluster) client.on('error', onLost)
  return {
    connect: discover(client, ['close', 'node error'], (reason) =>
      onLost(reason ?? new Error('The connection was closed.')),
    ),
    send: (command) => client.call(...command),
    sendToPrimaries: (command) =>
      Promise.all((isCluster ? client.nodes('master') : [client]).map((node) => node.call(...command))),
    subscribe(channel, onMessage) {
      client.on('message', (_channel: string, text: string) => onMessage(text))
      // A Cluster moves its subscription to another node by itself, and misses what is published meanwhile.
      client.on('-node', () => onLost(new Error('A node has left the Cluster.')))
      return client.subscribe(channel)
    },
    destroy: () => client.disconnect(),
  }
}

async function loadNodeRedis(): Promise<typeof import('@redis/client')> {
  try {
    return await loadRedisClient()
  } catch (cause) {
    const message = 'The Redis store needs its client. Run `npm install @redis/client`.'
    throw new LiVueError('store.client-missing', message, 500, { cause })
  }
}

async function addressLink(url: string, onLost: OnLost): Promise<Link> {
  const { protocol, hostname } = new URL(url)
  // Node sends no server name (SNI) by default, and hosted Redis routes by it. An IP address cannot be one.
  const sendsName = protocol === 'rediss:' && !isIP(hostname.replace(/^\[|\]$/g, ''))
  const client = (await loadNodeRedis()).createClient({
    url,
    // Version 3 of the protocol needs HELLO, which some servers and proxies lack.
    RESP: 2,
    disableOfflineQueue: true,
    socket: { reconnectStrategy: false, ...(sendsName && { tls: true, servername: hostname }) },
  })
  return clientLink(client as unknown as NodeRedis, onLost)
}

export const isRedisAddress = (value: unknown): value is string =>
  typeof value === 'string' && /^rediss?:\/\//.test(value) && URL.canParse(value)

export const isRedisClient = (value: unknown): value is RedisClient =>
  ['duplicate', 'connect', 'sendCommand'].every(
    (name) => typeof Reflect.get(Object(value), name) === 'function',
  )

/**
 * The application's client is never used itself, only duplicated with its settings. So LiVue can replace a
 * connection that has gone silent, and does not wait behind the application's blocking commands.
 */
export function redisSource(given: string | RedisClient): RedisSource {
  if (typeof given === 'string')
    return { keyPrefix: '', channelPrefix: '', createLink: (onLost) => addressLink(given, onLost) }
  if ('isCluster' in given) {
    const client = given as unknown as IoRedis
    const channelPrefix = client.options.keyPrefix || client.options.redisOptions?.keyPrefix || ''
    const seeds = client.startupNodes ?? client.options.sentinels ?? []
    const createLink = racingLinks(seeds.length, (seed, onLost) => ioRedisLink(client, seed, onLost))
    return { keyPrefix: '', channelPrefix, createLink: async (onLost) => createLink(onLost) }
  }
  const client = given as unknown as NodeRedis
  const keyPrefix = String(client._keyPrefix ?? '')
  const createLink = nodeRedisLinks(client)
  return { keyPrefix, channelPrefix: keyPrefix, createLink: async (onLost) => createLink(onLost) }
}
