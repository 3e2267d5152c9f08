import { JSON_HEADERS } from '../../kernel/exchange.js'

export type HeaderList = [name: string, value: string][]

export interface Answer {
  status: number
  headers: HeaderList
  body: string
}

/** What the store holds for a request id. With neither field, the request ran but its response was not kept. */
export interface Entry {
  /** It is running, and its process was alive at this time. */
  aliveAt?: number
  answer?: Answer
}

// An entry is a line of JSON, then the answer's body as it is, which spares escaping it.
const VERSION = 1

export const runningEntry = (): string => `{"v":${VERSION},"aliveAt":${Date.now()}}\n`

/** Nearly every answer has these, so an entry leaves them out. */
export const USUAL_HEADERS: HeaderList = Object.entries(JSON_HEADERS)

export function finishedEntry(answer?: Answer): string {
  if (!answer) return `{"v":${VERSION}}\n`
  const headers = answer.headers === USUAL_HEADERS ? '' : `,"headers":${JSON.stringify(answer.headers)}`
  return `{"v":${VERSION},"status":${answer.status}${headers}}\n${answer.body}`
}

/** An entry from a newer release, as a rolling deploy can leave, counts as run and unreadable. */
export function readEntry(text: string): Entry {
  const end = text.indexOf('\n')
  try {
    const {
      v,
      aliveAt,
      status,
      headers = USUAL_HEADERS,
    } = JSON.parse(text.slice(0, end)) as Entry & Partial<Answer> & { v: number }
    if (v !== VERSION) return {}
    return status ? { answer: { status, headers, body: text.slice(end + 1) } } : { aliveAt }
  } catch {
    return {}
  }
}
