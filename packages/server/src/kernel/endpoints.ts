import type { App } from './app.js'
import type { Exchange } from './exchange.js'

type Endpoint = (exchange: Exchange, path: string) => Promise<Response>

const endpoints = (): Map<string, Endpoint> => new Map()

/** Request handlers by their path under `/livue/`. A key that ends in `*` matches every path with that prefix. */
export const endpointsOf = (app: App): Map<string, Endpoint> => app.local(endpoints)
