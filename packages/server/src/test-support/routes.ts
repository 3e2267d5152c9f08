import { createParser } from 'eventsource-parser'
import type { LiVueOptions, RouteHandler, RouteInput, RouteOptions } from '../index.js'
import { server } from './client.js'

/** Each event of a stream as its name and its data lines. */
export function eventsIn(text: string): string[][] {
  const events: string[][] = []
  createParser({ onEvent: ({ event = '', data }) => events.push([event, ...data.split('\n')]) }).feed(text)
  return events
}

export interface RouteCall {
  method?: string
  query?: string
  /** Anything but text and forms is sent as JSON. */
  body?: unknown
  headers?: Record<string, string>
}

/** A route behind `livue.handle`. `inputs` has what each run of its handler was given. */
export function route(
  handler: RouteHandler = () => {},
  { files, ...options }: LiVueOptions & RouteOptions = {},
) {
  const { livue, errors } = server(options)
  const inputs: RouteInput[] = []
  function send({ method = 'POST', query = '', body = {}, headers }: RouteCall = {}): Promise<Response> {
    const isForm = body instanceof FormData || body instanceof URLSearchParams
    const request = new Request(`http://app.test/route?${query}`, {
      method,
      headers: { ...(!isForm && { 'Content-Type': 'application/json' }), ...headers },
      body: method === 'GET' ? undefined : isForm || typeof body === 'string' ? body : JSON.stringify(body),
    })
    const recording: RouteHandler = (input, reply) => {
      inputs.push(input)
      return handler(input, reply)
    }
    return livue.handle(request, recording, { files })
  }
  const events = async (call?: RouteCall) => eventsIn(await (await send(call)).text())
  return { livue, errors, inputs, send, events }
}
