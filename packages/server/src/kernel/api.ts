import { LiVueError } from '../errors.js'
import type { App } from './app.js'
import { handleBatch } from './batch.js'
import { respondWithPage } from './document.js'
import { endpointsOf } from './endpoints.js'
import { Exchange, serve } from './exchange.js'
import { checkMethod } from './method.js'

const PREFIX = '/livue/'

async function route(exchange: Exchange): Promise<Response> {
  checkMethod(exchange)
  const endpoints = endpointsOf(exchange.app)
  // The application chooses the prefix before /livue/, and a proxy may have stripped it, so it is ignored.
  const [address = ''] = exchange.request.url.split(/[?#]/, 1)
  const start = address.lastIndexOf(PREFIX)
  const path = start === -1 ? '' : address.slice(start + PREFIX.length)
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
