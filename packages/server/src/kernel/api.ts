import { LiVueError } from '../errors.js'
import type { App } from './app.js'
import { handleBatch } from './batch.js'
import { respondWithPage } from './document.js'
import { endpointsOf } from './endpoints.js'
import { Exchange, serve } from './exchange.js'

async function route(exchange: Exchange): Promise<Response> {
  const endpoints = endpointsOf(exchange.app)
  // The application chooses the prefix before /livue/, and a proxy may have stripped it, so it is ignored.
  const path = /\/livue\/(?!.*\/livue\/)(.*)/.exec(/^[^?#]*/.exec(exchange.request.url)?.[0] ?? '')?.[1] ?? ''
  const handler =
    endpoints.get(path) ??
    [...endpoints].find(([key]) => key.endsWith('*') && path.startsWith(key.slice(0, -1)))?.[1]
  if (!handler)
    throw new LiVueError(
      'request.not-found',
      'LiVue has nothing at this address. Give livue.fetch() only requests under /livue/.',
      404,
    )
  return await handler(exchange, path)
}

export function installApi(app: App): void {
  endpointsOf(app).set('update', handleBatch)
  app.api.fetch = (request) => {
    const exchange = new Exchange(app, request)
    exchange.isUpdate = true
    return serve(exchange, () => route(exchange))
  }
  app.api.render = (request, view, init) => respondWithPage(new Exchange(app, request), view, init)
}
