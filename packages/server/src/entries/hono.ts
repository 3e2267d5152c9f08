import type { Context, Env, MiddlewareHandler } from 'hono'
import { cloneRawRequest } from 'hono/request'
import { appOf } from '../create.js'
import { LiVueError } from '../errors.js'
import type { LiVueServer } from '../kernel/app.js'
import { attachment } from '../support/attachment.js'
import { attachedAddress } from '../support/client.js'
import { bind, isAddition, isEndpoint, type BoundLiVue } from './routing.js'

declare module 'hono' {
  interface ContextVariableMap {
    livue: BoundLiVue<Response>
  }
}

const attachedContext = attachment<Request, Context>('Hono context')

/** What `@hono/node-server` gives as `c.env`. */
type NodeBindings = { incoming?: { socket?: { remoteAddress?: string } } } | undefined

function attachContext(c: Context): void {
  attachedContext.attachTo(c.req.raw, c)
  attachedAddress.attachTo(c.req.raw, (c.env as NodeBindings)?.incoming?.socket?.remoteAddress)
}

/** Other middleware may have read the body, or put another request in place of the first. */
async function requestOf(c: Context): Promise<Request> {
  if (c.req.raw.bodyUsed) c.req.raw = await cloneRawRequest(c.req)
  attachContext(c)
  return c.req.raw
}

/** Hono drops what `c.status()`, `c.header()` and `setCookie()` prepared when it is given a finished response. */
function withPrepared(c: Context, response: Response): Response {
  const { status, headers } = c.newResponse(null)
  for (const [name, value] of headers) {
    const ours = response.headers.get(name)
    if (ours === null || isAddition(name, ours)) response.headers.append(name, value)
  }
  // Without this reset, Hono would replace our cookies with those of a response that it created earlier.
  c.res = undefined
  c.finalized = false
  // A status that the application set, as for a 404 page, is kept unless ours is not 200.
  if (status === 200 || response.status !== 200) return response
  return new Response(response.body, { status, headers: response.headers })
}

/**
 * Answers LiVue's endpoints, gives routes `c.var.livue`, and adds the runtime to HTML that needs it.
 * @example app.use(livueMiddleware(livue))
 */
export function livueMiddleware(livue: LiVueServer): MiddlewareHandler {
  const app = appOf(livue)
  return async (c, next) => {
    attachContext(c)
    c.set(
      'livue',
      bind(
        livue,
        () => requestOf(c),
        (response) => withPrepared(c, response),
      ),
    )
    if (isEndpoint(app, c.req.path)) return withPrepared(c, await livue.fetch(await requestOf(c)))
    await next()
    if (!c.finalized) return
    const response = await livue.injectAssets(c.req.raw, c.res)
    if (response === c.res) return
    // Otherwise Hono would copy the old headers, with the old length, over the new.
    c.res = undefined
    c.res = response
  }
}

/**
 * The Hono context behind a request, for the `context`, `identity` and `nonce` options.
 * @example identity: (request) => honoContext<AppEnv>(request).var.user?.id
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Hono's own default
export function honoContext<AppEnv extends Env = any>(request: Request): Context<AppEnv> {
  const c = attachedContext.get(request)
  if (c) return c as Context<AppEnv>
  throw new LiVueError(
    'framework.missing',
    'This request did not come through livueMiddleware. Add app.use(livueMiddleware(livue)) before the routes, and answer with c.var.livue.',
  )
}
