import { once } from 'node:events'
import {
  createServer,
  request,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { onTestFinished } from 'vitest'

export const FAULTS = [
  'drop request',
  'drop reply',
  'cut reply',
  'delay',
  'overtake',
  '502 before',
  '502 after',
] as const
export type Fault = (typeof FAULTS)[number]

export interface Passage {
  path: string
  headers: IncomingHttpHeaders
  body: string
  /** The index of the server that the request was sent to. */
  server: number
  fault?: Fault
  /** The length of the server's answer, once it has come. */
  replyBytes?: number
}

const DELAY_MS = 300

/** A round-robin proxy for `servers`, which runs until the test ends. Set `faultFor` to inject network faults. */
export async function startProxy(servers: string[]) {
  let turn = 0
  const proxy = {
    url: '',
    passages: [] as Passage[],
    faultFor: (() => undefined) as (passage: Passage) => Fault | undefined,
  }

  async function forward(passage: Passage, method: string | undefined, body: Buffer) {
    const { path, headers, server } = passage
    const sent = request(`${servers[server]}${path}`, { method, headers, agent: false }).end(body)
    const [answer] = (await once(sent, 'response')) as [IncomingMessage]
    const content = await buffer(answer)
    passage.replyBytes = content.length
    return { answer, content }
  }

  async function pass(req: IncomingMessage, res: ServerResponse): Promise<unknown> {
    const body = await buffer(req)
    const path = req.url ?? '/'
    // Scripts and icons do not advance the rotation, so that a test can predict which server gets a request.
    const server = /\.(js|ico)\b/.test(path) ? 0 : turn++ % servers.length
    const passage: Passage = { path, headers: req.headers, body: body.toString(), server }
    proxy.passages.push(passage)
    const fault = (passage.fault = req.method === 'POST' ? proxy.faultFor(passage) : undefined)

    if (fault === 'drop request') return res.destroy()
    if (fault === '502 before') return res.writeHead(502).end('Bad Gateway')
    // The browser gives up on this attempt, which still reaches a server at about the time of the retry.
    if (fault === 'overtake') res.destroy()
    if (fault === 'delay' || fault === 'overtake') await sleep(DELAY_MS)
    const { answer, content } = await forward(passage, req.method, body)
    if (fault === 'drop reply' || fault === 'overtake') return res.destroy()
    if (fault === '502 after') return res.writeHead(502).end('Bad Gateway')
    const { connection: _, 'transfer-encoding': __, ...headers } = answer.headers
    res.writeHead(answer.statusCode ?? 502, { ...headers, 'content-length': content.length })
    if (fault !== 'cut reply') return res.end(content)
    return res.write(content.subarray(0, content.length / 2), () => res.destroy())
  }

  const server = createServer((req, res) => {
    pass(req, res).catch(() => res.headersSent || res.writeHead(502).end('Bad Gateway'))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  proxy.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return proxy
}
