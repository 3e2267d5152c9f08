// Reads replies by the rules of the 0.1.0 runtime, and throws on what that runtime cannot read.
// It shares no code with the runtime, so that a change to the wire format cannot change it too.
import type { RecordedResponse } from './recording.js'

// oxlint-disable-next-line typescript/no-explicit-any -- parsed JSON, whose shape is what this file checks
type Json = any

/** What an update says that its tab holds. */
interface Held {
  templates?: string[]
  chunks?: string[]
}

/** Signatures, encrypted values and expiring tokens. The runtime only hands them back. */
const OPAQUE = new Set(['checksum', 'owner', 'locked', 'fed', 'token', 'ref', 'renewAt'])

const withoutOpaque = (json: string): Json =>
  JSON.parse(json, (key, value) => (OPAQUE.has(key) ? `(${typeof value})` : value))

/** Turns responses into what they show, whichever hashes, chunk boundaries and template ids the server chose. */
export class ReleasedReader {
  /** Every chunk read so far, expanded, by hash. */
  readonly #chunks = new Map<string, Json>()

  #chunk({ h: hash, v: sent }: Json, held: Held): Json {
    if (sent !== undefined) this.#chunks.set(hash, this.view(sent, held))
    else if (!held.chunks?.includes(hash)) throw new Error(`The tab does not hold the chunk ${hash}.`)
    return this.#chunks.get(hash)
  }

  view(value: Json, held: Held): Json {
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) {
      const [template, key, ...dynamics] = value
      if (!held.templates?.includes(template)) throw new Error(`The tab has no template ${template}.`)
      return { key, dynamics: dynamics.map((dynamic) => this.view(dynamic, held)) }
    }
    switch (Object.keys(value).sort().join()) {
      case 'c':
      case 'd':
      case 'u':
        return value
      case 'l':
        return value.l.map((row: Json) => this.view(row, held))
      case 'n,v':
        return { fragment: value.n, view: this.view(value.v, held) }
      case 'h':
      case 'h,v':
        return this.#chunk(value, held)
      case 'r':
        return value.r.flatMap((chunk: Json) =>
          this.#chunk(typeof chunk === 'string' ? { h: chunk } : chunk, held),
        )
      default:
        throw new Error(`The released runtime cannot read ${JSON.stringify(value).slice(0, 200)}`)
    }
  }

  reply({ snapshot, view, templates = {}, children = {}, ...rest }: Json, before: Held = {}): Json {
    const held = { ...before, templates: [...(before.templates ?? []), ...Object.keys(templates)] }
    return {
      ...withoutOpaque(JSON.stringify(rest)),
      snapshot: snapshot && withoutOpaque(snapshot),
      view: this.view(view, held),
      children: Object.entries(children).map(([id, child]) => [id, this.reply(child, held)]),
    }
  }

  /** The components of a page's start-up script, or of a stream's `livue-components` event. */
  components(data: Json, templates: string[]): Json {
    return Object.values(data.components).map((reply) => this.reply(reply, { templates }))
  }

  #event(text: string): Json {
    const field = (key: string): Json => JSON.parse(new RegExp(`^data: ${key} (.*)`, 'm').exec(text)![1]!)
    if (text.includes('event: livue-components'))
      return this.components(field('data'), Object.keys(field('templates')))
    // A component in a patch gets a random id, which its snapshot repeats.
    return text.replace(/( data-livue-(?:id|snapshot))="[^"]*"/g, '$1')
  }

  response({ headers, body }: RecordedResponse, requestBody = ''): Json {
    const type = headers['content-type']?.split(';')[0]
    if (type === 'text/event-stream')
      return body.split('\n\n').flatMap((event) => (/^event:/m.test(event) ? [this.#event(event)] : []))
    if (type === 'application/x-ndjson') {
      const lines = body.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []))
      return [...lines.slice(0, -1), this.reply(lines.at(-1), JSON.parse(requestBody).held)]
    }
    if (type !== 'application/json') return body
    const { responses } = JSON.parse(body)
    if (!responses) return withoutOpaque(body)
    const { updates } = JSON.parse(requestBody)
    return responses.map((reply: Json, index: number) => this.reply(reply, updates[index].held))
  }
}
