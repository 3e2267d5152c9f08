// The differences between Redis clients, behind one interface. The types describe only what is used, so that
// they need none of the optional packages.
import { isIP } from 'node:net'
import { loadRedisClient } from '../../deferred.js'
import { LiVueError } from '../../errors.js'

/** A client, Sentinel or Cluster of node-redis or ioredis. It need not be connected. */
export interface RedisClient {
  duplicate(): unknown
  connect(): Promise<unknown>
}

/** A client that LiVue has made, and so may destroy. */
export interface Link {
  connect(): Promise<unknown>
  /** `key` chooses the node of a Cluster. All keys of one command must be in its hash slot. */
  send(command: string[], key: string): Promise<unknown>
  sendToPrimaries(command: string[]): Promise<unknown[]>
  /** A link that has subscribed takes no other commands. */
  subscribe(channel: string, onMessage: (text: string) => void): Promise<unknown>
  destroy(): void
}

/** Where connections come from. */
export interface RedisSource {
  /** The application's key prefix, if the client does not add it to raw commands. */
  keyPrefix: string
  /** The application's key prefix, which no client adds to a channel's name. */
  channelPrefix: string
  /** Makes a new, unconnected link. `onLost` is called when it breaks or its primary changes. */
  createLink(onLost: (reason: unknown) => void): Promise<Link>
}

interface Emitter {
  on(event: string, listener: (...details: never[]) => void): unknown
  connect(): Promise<unknown>
}

interface NodeRedis extends Emitter {
  readonly isOpen: boolean
  readonly _keyPrefix?: string | Buffer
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
  readonly options: { keyPrefix?: string; redisOptions?: { keyPrefix?: string } }
  duplicate(...overrides: object[]): this
  call(...command: string[]): Promise<unknown>
  nodes(role: 'master'): IoRedis[]
  subscribe(channel: string): Promise<unknown>
  disconnect(): void
}

type OnLost = Parameters<RedisSource['createLink']>[0]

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

function nodeRedisLink(original: NodeRedis, onLost: OnLost): Link {
  const uncached = { clientSideCache: undefined }
  if ('masters' in original) {
    // Connects to each node on first use, so that one dead node does not hold up the others' keys.
    const cluster = original.duplicate({ ...uncached, minimizeConnections: true, useReplicas: false })
    return clusterLink(cluster as NodeRedisCluster, onLost)
  }
  return 'getSentinelNode' in original
    ? sentinelLink(original.duplicate({ ...uncached, replicaPoolSize: 0 }), onLost)
    : clientLink(original.duplicate({ ...uncached, disableOfflineQueue: true }), onLost)
}

function ioRedisLink(original: IoRedis, onLost: OnLost): Link {
  const { isCluster } = original
  // A Cluster needs its offline queue, as it connects to each node on first use.
  const client = isCluster
    ? original.duplicate([], {
        lazyConnect: true,
        enableOfflineQueue: true,
        scaleReads: 'master',
        retryDelayOnFailover: 0,
      })
    : original.duplicate({
        lazyConnect: true,
        enableOfflineQueue: false,
        autoResendUnfulfilledCommands: false,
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
    return { keyPrefix: '', channelPrefix, createLink: async (onLost) => ioRedisLink(client, onLost) }
  }
  const client = given as unknown as NodeRedis
  const keyPrefix = String(client._keyPrefix ?? '')
  return { keyPrefix, channelPrefix: keyPrefix, createLink: async (onLost) => nodeRedisLink(client, onLost) }
}
