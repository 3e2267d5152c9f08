// Viewers that speak the wire format over their own sockets, as thousands of browsers would not fit on one machine.
import { once } from 'node:events'
import { Agent, request, type IncomingMessage } from 'node:http'
import { text } from 'node:stream/consumers'
import type { Snapshot } from '../../protocol/src/wire.js'
import type {} from '../../protocol/src/wire/live.js'
import { snapshotsIn } from '../../server/src/test-support/client.js'
import type { Usage } from './server.js'
import { forkBuilt } from '../fork-built.js'

const CONNECTIONS = 32

export interface Viewer {
  user: string
  snapshot: string
}

export type LiveServer = Awaited<ReturnType<typeof startServer>>

export async function startServer() {
  const child = forkBuilt(new URL('server.ts', import.meta.url))
  const [port] = (await once(child, 'message')) as [number]
  const origin = `http://127.0.0.1:${port}`
  const shared = new Agent({ keepAlive: true, maxSockets: CONNECTIONS })
  const unshared = new Agent()

  async function send(agent: Agent, path: string, user: string, body?: unknown): Promise<IncomingMessage> {
    const headers = { 'X-User': user, 'Content-Type': 'application/json' }
    const sent = request(origin + path, { agent, headers, method: body ? 'POST' : 'GET' })
    const [response] = (await once(sent.end(JSON.stringify(body)), 'response')) as [IncomingMessage]
    if (response.statusCode !== 200) throw new Error(`${path} failed: ${await text(response)}`)
    return response
  }
  const ask = async (path: string, user = '', body?: unknown): Promise<string> =>
    text(await send(shared, path, user, body))

  /** Resolves after the stream's first event. */
  async function openStream(path: string, user: string, body?: unknown): Promise<IncomingMessage> {
    const stream = await send(unshared, path, user, body)
    await once(
      stream.on('error', () => {}),
      'data',
    )
    return stream
  }

  return {
    origin,
    ask,
    openStream,
    usage: async (query = '') => JSON.parse(await ask(`/usage${query}`)) as Usage,
    load: async (path: string, user: string): Promise<Viewer> => ({
      user,
      snapshot: snapshotsIn(await ask(path, user))[0] ?? '',
    }),
    listen({ user, snapshot }: Viewer): Promise<IncomingMessage> {
      const tokens = (JSON.parse(snapshot) as Snapshot).memo.live?.topics.map(({ token }) => token)
      return openStream('/livue/live', user, { tokens })
    },
    async stop(): Promise<void> {
      for (const agent of [shared, unshared]) agent.destroy()
      if (child.kill()) await once(child, 'exit')
    },
  }
}

/** Makes `count` things, a few at a time, so that the server's queue of new connections does not overflow. */
export async function makeMany<Thing>(
  count: number,
  make: (index: number) => Promise<Thing>,
): Promise<Thing[]> {
  const things: Thing[] = []
  let next = 0
  const work = async (): Promise<void> => {
    for (let index = next++; index < count; index = next++) things[index] = await make(index)
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, work))
  return things
}
