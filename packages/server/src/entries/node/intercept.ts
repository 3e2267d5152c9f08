import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { VisitHeader } from '../../../../protocol/src/wire/navigation.js'
import { findHostPage } from '../../features/embedding/host-page.js'
import { Injection, isEditableHtml, warnIfCompressed, weakTag } from '../../features/embedding/injection.js'
import type { App } from '../../kernel/app.js'
import { Exchange } from '../../kernel/exchange.js'
import { hidesFragment, moveLocation } from '../../support/visit-redirect.js'
import { findRequest, toRequest } from './request.js'
import { addHeaders } from './response.js'

type Method = (...args: unknown[]) => unknown
type Methods = Record<'writeHead' | 'flushHeaders' | 'write' | 'end', Method>

/** The arguments of `write` and `end`, any of which can be left out. */
function partsOf(args: unknown[]): { bytes: Uint8Array; done?: () => void } {
  const [chunk, encoding] = args.filter((arg) => typeof arg !== 'function')
  return {
    bytes:
      typeof chunk === 'string'
        ? Buffer.from(chunk, (encoding as BufferEncoding | undefined) ?? 'utf8')
        : ((chunk as Uint8Array | undefined) ?? new Uint8Array()),
    done: args.find((arg) => typeof arg === 'function') as (() => void) | undefined,
  }
}

/** Does what `writeHead` does to the status and headers, without sending them. */
function applyHead(res: ServerResponse, [status, ...rest]: unknown[]): void {
  res.statusCode = status as number
  if (typeof rest[0] === 'string') res.statusMessage = rest[0]
  const given = rest.find((arg) => typeof arg === 'object') as OutgoingHttpHeaders | string[] | undefined
  if (Array.isArray(given)) {
    const list = (Array.isArray(given[0]) ? given.flat() : given) as string[]
    for (let index = 0; index < list.length; index += 2) res.removeHeader(list[index] as string)
    for (let index = 0; index < list.length; index += 2)
      res.appendHeader(list[index] as string, list[index + 1] as string)
  } else for (const [name, value] of Object.entries(given ?? {})) res.setHeader(name, value as string)
}

/** Keeps the `#` of the application's own redirect for an in-app visit. Node sends no body with a 204. */
function revealFragment(res: ServerResponse): void {
  const get = (name: string): string | undefined => res.getHeader(name)?.toString()
  const { headers, method } = res.req
  if (!headers[VisitHeader.follows.toLowerCase()] || !hidesFragment(method, res.statusCode, { get })) return
  moveLocation({ get, set: res.setHeader.bind(res), delete: res.removeHeader.bind(res) })
  res.statusCode = 204
  res.statusMessage = 'No Content'
}

/**
 * Adds the runtime to HTML that the application writes to `res`. A page of known length is held
 * until its end; a streamed one goes out as it comes. Returns a function that leaves the response alone.
 */
export function interceptHtml(app: App, res: ServerResponse): () => void {
  const methods = res as unknown as Methods
  const { writeHead, flushHeaders, write, end } = methods
  const injection = new Injection(app, () => toRequest(res.req, res))
  const held: Uint8Array[] = []
  let mode: 'undecided' | 'holding' | 'streaming' | 'ending' | 'off' = 'undecided'

  function enter(next: typeof mode): void {
    mode = next
    // While we buffer the response, the application must still see `headersSent` as true.
    if (next === 'holding' || next === 'ending')
      Object.defineProperty(res, 'headersSent', { value: true, configurable: true })
    else Reflect.deleteProperty(res, 'headersSent')
  }

  function decide(): void {
    if (mode !== 'undecided') return
    revealFragment(res)
    const request = findRequest(res.req)
    addHeaders(res, (request && findHostPage(request)?.takeHeaders()) ?? [])
    const headers = { get: (name: string) => res.getHeader(name)?.toString() }
    if (request) warnIfCompressed(app, request, headers)
    const isHtml = isEditableHtml(res.statusCode, headers)
    // A standard Request cannot have the method TRACE.
    enter(isHtml && res.req.method !== 'TRACE' ? 'holding' : 'off')
  }

  async function finish(last: Uint8Array, done?: () => void): Promise<void> {
    const isWhole = mode === 'holding'
    let body = isWhole ? Buffer.concat([...held, last]) : last
    enter('ending')
    const result = await (isWhole ? injection.complete(body as Buffer) : injection.ending())
    enter('off')
    if (!isWhole) body = Buffer.concat([last, result as Buffer])
    else {
      if (Buffer.isBuffer(result)) body = result
      else {
        res.statusCode = result.status
        addHeaders(res, result.headers)
        body = new Uint8Array()
      }
      const tag = res.getHeader('etag')
      if (typeof tag === 'string') res.setHeader('etag', weakTag(tag))
      res.setHeader('content-length', body.length)
    }
    end.call(res, body, done)
  }

  methods.writeHead = (...args) => {
    if (mode === 'off' || mode === 'streaming') return writeHead.apply(res, args)
    applyHead(res, args)
    decide()
    return (mode as string) === 'off' ? writeHead.call(res, res.statusCode) : res
  }
  methods.flushHeaders = () => {
    decide()
    if (mode === 'holding' && !res.hasHeader('content-length')) enter('streaming')
    if (mode === 'off' || mode === 'streaming') flushHeaders.call(res)
  }
  methods.write = (...args) => {
    decide()
    if (mode === 'off') return write.apply(res, args)
    if (mode === 'ending') return false
    const { bytes, done } = partsOf(args)
    injection.read(bytes)
    if (mode === 'holding' && !res.hasHeader('content-length')) enter('streaming')
    if (mode === 'streaming') return write.apply(res, args)
    held.push(Buffer.from(bytes))
    if (done) process.nextTick(done)
    return true
  }
  methods.end = (...args) => {
    decide()
    if (mode === 'off') return end.apply(res, args)
    if (mode === 'ending') return res
    const { bytes, done } = partsOf(args)
    injection.read(bytes)
    if (injection.isWanted) {
      finish(bytes, done).catch((error: unknown) => {
        new Exchange(app, toRequest(res.req, res)).report(error)
        res.destroy()
      })
      return res
    }
    enter('off')
    return held.length > 0 ? end.call(res, Buffer.concat([...held, bytes]), done) : end.apply(res, args)
  }
  return () => enter('off')
}
