import type { IncomingMessage, ServerResponse } from 'node:http'
import { appOf } from '../../create.js'
import type { LiVueServer } from '../../kernel/app.js'
import { bind, isEndpoint, type BoundLiVue } from '../routing.js'
import { interceptHtml } from './intercept.js'
import { pathOf, toRequest } from './request.js'
import { sendResponse } from './response.js'

export { nodeRequest, toRequest } from './request.js'

declare module 'http' {
  interface ServerResponse {
    /** Set by `livueMiddleware`. `page`, `render` and `handle` send the response. */
    livue: BoundLiVue<void>
  }
}

/**
 * For Express, Connect and plain `http`. Answers LiVue's endpoints, gives routes `res.livue`,
 * and adds the runtime to HTML that needs it.
 * @example app.use(livueMiddleware(livue))
 */
export function livueMiddleware(
  livue: LiVueServer,
): (req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void) => void {
  const app = appOf(livue)
  return (req, res, next) => {
    const request = (): Request => toRequest(req, res)
    const { originalUrl = req.url } = req as { originalUrl?: string }
    if (isEndpoint(app, pathOf(req.url)) || isEndpoint(app, pathOf(originalUrl))) {
      const answer = async (): Promise<void> => sendResponse(res, await livue.fetch(request()))
      return void answer().catch(next)
    }
    const stopIntercepting = interceptHtml(app, res)
    res.livue = bind(livue, request, async (response) => {
      stopIntercepting()
      await sendResponse(res, await livue.injectAssets(request(), response))
    })
    next()
  }
}
