import { isRecord } from '../../../../protocol/src/values.js'
import { LiVueError } from '../../errors.js'
import { readJson } from '../../kernel/body.js'
import type { Exchange } from '../../kernel/exchange.js'
import { limitError } from '../../kernel/limits.js'
import { checkPost } from '../../kernel/origin.js'
import { clientOf } from '../../support/client.js'
import { openGrant } from './grants.js'
import { hubOf } from './hub.js'

const HEADERS = {
  'Content-Type': 'text/event-stream',
  'Cache-Control': 'no-store, no-transform',
  'X-Accel-Buffering': 'no',
  // Middleware that finds no ETag reads the whole body to make one, which would hold the stream back for good.
  ETag: 'W/"live"',
}

export const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string')

/** `POST /livue/live`. A grant that is refused is left out of the first event, and does not fail the others. */
export async function openStream(exchange: Exchange): Promise<Response> {
  const { app, request } = exchange
  checkPost(exchange)
  const body = await readJson(exchange)
  const tokens = isRecord(body) ? body.tokens : undefined
  if (!isStrings(tokens))
    throw new LiVueError('request.malformed', 'The request is malformed: it needs a list of "tokens".', 400)
  if (tokens.length > app.limits.liveTopics) throw limitError('liveTopics', app.limits.liveTopics)
  await exchange.identify()

  const opened = tokens.flatMap((token) => openGrant(exchange, token) ?? [])
  const subscriptions = [...new Map(opened.map((one) => [one.key, one])).values()]
  if (subscriptions.length === 0) {
    const message = 'Each grant was changed, has expired or was issued to someone else. Update the component.'
    throw new LiVueError('live.grant', message, 403)
  }
  // Behind a proxy all visitors have its address, so an address counts only if the application has named it.
  const client = exchange.identity || app.options.clientAddress ? clientOf(exchange) : undefined
  const connection = await hubOf(app).open(subscriptions, client)
  // An adapter does not cancel the body of a response that it never began to send.
  if (request.signal.aborted) connection.end()
  return new Response(connection.body, { headers: { ...HEADERS } })
}
