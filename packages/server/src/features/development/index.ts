import { LRUCache } from 'lru-cache'
import { isRecord } from '../../../../protocol/src/values.js'
import { FAULT_MARK } from '../../../../protocol/src/wire/development.js'
import { LiVueError, messageOf } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { readJson } from '../../kernel/body.js'
import { endpointsOf } from '../../kernel/endpoints.js'
import { jsonResponse } from '../../kernel/exchange.js'
import { checkPost } from '../../kernel/origin.js'
import type { Source } from '../../view/compile/source.js'
import { runtimeUrl } from '../runtime-scripts/index.js'
import { locateError, locateInTemplates } from './locate.js'
import { addScript } from './scripts.js'

declare module '../../kernel/options.js' {
  interface LiVueOptions {
    /** With false, faults get no overlay, and no source lines leave the server. It is always off without `dev`. */
    errorOverlay?: boolean
  }
}

const MAX_FAULTS = 50

const pageFault = (): { message?: string } => ({})

/**
 * The server's half of the error overlay. A failure can reach the browser in a page, a reply or a
 * warning. Each carries the error's message, so the overlay uses that as the key to ask for the details.
 */
export function development(app: App): void {
  if (!app.dev || app.options.errorOverlay === false) return
  const faults = new LRUCache<string, { error: unknown }>({ max: MAX_FAULTS })
  const sourcesByComponent = new Map<string, Set<Source>>()

  app.hooks.on('page:config', (config) => (config.overlay = true))
  app.hooks.on('error', ({ error, exchange, component, status }) => {
    if (status < 500) return
    const message = (component ? `<${component}>: ` : '') + messageOf(error)
    faults.set(message, { error })
    exchange.local(pageFault).message ??= message
  })
  app.hooks.on('run:rendered', ({ run, templates }) => {
    const fault = run.effects.warnings?.find((warning) => faults.has(warning))
    if (fault) run.effects.fault = fault
    const sources = sourcesByComponent.get(run.name) ?? new Set()
    for (const { source } of templates.values()) sources.add(source)
    sourcesByComponent.set(run.name, sources)
  })

  app.hooks.on('page:rendered', ({ exchange, failures }) => {
    // Any other fault was caught by an error boundary, or travels with its parent's reply.
    exchange.local(pageFault).message = failures.find(({ status }) => status >= 500)?.error
  })
  // A page that failed may have no runtime, so it gets a script of its own.
  addScript(app, (exchange) => {
    const { message } = exchange.local(pageFault)
    return message
      ? { src: runtimeUrl(app, 'livue.overlay.js'), [FAULT_MARK]: message, defer: '' }
      : undefined
  })

  endpointsOf(app).set('fault', async (exchange) => {
    checkPost(exchange)
    const query = await readJson(exchange)
    if (!isRecord(query) || typeof query.message !== 'string')
      throw new LiVueError('request.malformed', 'The request is malformed: it needs a "message".', 400)
    const { message, component } = query
    return jsonResponse(
      typeof component === 'string'
        ? await locateInTemplates(message, [...(sourcesByComponent.get(component) ?? [])])
        : await locateError(faults.get(message)?.error),
    )
  })
}
