import { MAX_CALLS, MAX_UPDATES, type ErrorBag } from '../../../protocol/src/wire.js'
import { LiVueError } from '../errors.js'

/** What a request, a session or a client may ask of the server. `Infinity` turns a limit off. */
export interface Limits {
  /** Bytes in a request's body, files aside. The default is 4 MiB. */
  bodySize: number
  /** Levels of arrays and objects in a request's body. The default is 64. */
  depth: number
  /** Components in one batch. The default is 20. */
  updates: number
  /** Calls to one component in one batch. The default is 50. */
  calls: number
  /** Bytes in one uploaded file. The default is 100 MiB. */
  uploadSize: number
  /** Files in one request. The default is 20. */
  uploadCount: number
  /** Bytes of uploads from one client in an hour. The default is 4 GiB, or two full requests if that is more. */
  uploadQuota: number
  /** Bytes of downloads made for one client in an hour. The default is 10 GiB. */
  downloadQuota: number
  /** Characters that a request may produce before its remaining work is refused. The default is four times `bodySize`, and at least 16 Mi. */
  replySize: number
  /** Child components in one request. The default is 50,000. */
  children: number
  /** Rows that `v-for` may put in one page's first HTML. The browser renders the rest. The default is 50,000. */
  loopRows: number
  /** Validation messages of one component. The default is 500. */
  messages: number
  /** Bytes in one `@Session` value. The default is 512 KiB. */
  sessionValue: number
  /** Bytes in all the values that one session keeps under keys with placeholders. The default is 4 MiB. */
  sessionSize: number
  /** Seconds for which an update, or a route that writes, may run without sending anything. The default is 600. */
  actionSeconds: number
  /** Bytes of JSON in a broadcast's data, or in one entry of a `@Presence` field. The default is 16 KiB. */
  broadcastSize: number
  /** Topics on one browser's live stream, over all its tabs. The default is 500. */
  liveTopics: number
  /** Live streams of one process. The default is 20,000. */
  liveConnections: number
  /** Live streams of one identity, or one `clientAddress`, in one process. The default is 100. */
  liveClientConnections: number
  /** Bytes that may wait for a slow reader before its live stream is cut. The default is 1 MiB. */
  liveQueue: number
  /** Seconds for which a render lets a browser hear its topics. The default is 900. */
  grantSeconds: number
}

const KIB = 1024
const MIB = 1024 * KIB
const GIB = 1024 * MIB

/** Each limit's default, and the status and wording of its refusal. `#` stands for the limit's value. */
const LIMITS: Record<keyof Limits, [initial: number, status: number, rule: string, advice: string]> = {
  bodySize: [4 * MIB, 413, "A request's body may hold at most # bytes", 'Send less'],
  depth: [64, 422, "A request's body may hold at most # levels of nesting", 'Send less'],
  updates: [MAX_UPDATES, 422, 'A batch may hold at most # updates', 'Send less'],
  calls: [MAX_CALLS, 422, 'An update may hold at most # calls', 'Send less'],
  uploadSize: [100 * MIB, 413, 'An upload may hold at most # bytes', 'Send less'],
  uploadCount: [20, 422, 'A request may hold at most # files', 'Send less'],
  uploadQuota: [4 * GIB, 429, 'One client may upload at most # bytes in an hour', 'Wait'],
  downloadQuota: [10 * GIB, 429, 'One client may download at most # bytes in an hour', 'Wait'],
  replySize: [16 * MIB, 413, 'A request may produce at most # characters', 'Ask for less at once'],
  children: [50_000, 422, 'A request may render at most # child components', 'Show fewer'],
  loopRows: [
    50_000,
    422,
    "A page's first HTML may hold at most # rows of v-for",
    'Leave the rest to the browser',
  ],
  messages: [500, 422, 'Only the first # messages are shown', 'Correct these'],
  sessionValue: [512 * KIB, 413, 'A session value may hold at most # bytes', 'Keep less'],
  sessionSize: [4 * MIB, 413, 'A session may hold at most # bytes', 'Keep less'],
  actionSeconds: [600, 504, 'An action may run for at most # seconds', 'Check before you repeat it'],
  broadcastSize: [16 * KIB, 500, 'It may hold at most # bytes', 'Send an id instead'],
  liveTopics: [500, 422, 'A browser may hear at most # topics', 'Let components share topics'],
  liveConnections: [20_000, 503, 'A process may hold at most # live streams', 'Add processes'],
  liveClientConnections: [100, 429, 'One client may hold at most # live streams', 'Close some'],
  liveQueue: [MIB, 503, 'At most # bytes may wait for a live stream', 'Broadcast less'],
  grantSeconds: [900, 403, 'A grant lasts for at most # seconds', 'Update the component'],
}

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(LIMITS, name)) {
      const known = Object.keys(LIMITS).join(', ')
      throw new LiVueError('options.limits', `There is no limit called "${name}". The limits are ${known}.`)
    }
    // NaN, as an unset environment variable gives, would turn the check off.
    if (value !== undefined && !(value >= 1 && (Number.isInteger(value) || value === Infinity))) {
      throw new LiVueError(
        'options.limits',
        `limits.${name} must be a whole number above zero, and is the ${typeof value} ${value}.`,
      )
    }
  }
  const names = Object.keys(LIMITS) as (keyof Limits)[]
  const entries = names.map((name) => [name, given[name] ?? LIMITS[name][0]])
  const limits = Object.fromEntries(entries) as Record<keyof Limits, number>
  // An application that allows larger requests needs room for what follows from them.
  limits.replySize = given.replySize ?? Math.max(limits.replySize, 4 * limits.bodySize)
  limits.uploadQuota =
    given.uploadQuota ?? Math.max(limits.uploadQuota, 2 * limits.uploadSize * limits.uploadCount)
  return limits
}

/** The refusal of something that goes over a limit. `cause` is a sentence that says what did. */
export function limitError(
  name: keyof Limits,
  max: number,
  { cause, retryAfter }: { cause?: string; retryAfter?: number } = {},
): LiVueError {
  const [, status, rule, advice] = LIMITS[name]
  const message = `${rule.replace('#', String(max))}. ${advice}, or raise limits.${name} in createLiVue().`
  return new LiVueError(`limit.${name}`, cause ? `${cause} ${message}` : message, status, { retryAfter })
}

/** Cuts a bag down to the `messages` limit, in place. Its last field then also gets a message that names the limit. */
export function capMessages(errors: ErrorBag, max: number): ErrorBag {
  let room = max
  let last: string[] = []
  let isCut = false
  for (const [path, messages] of Object.entries(errors)) {
    isCut ||= messages.length > room
    if (room > 0) errors[path] = last = messages.slice(0, room)
    else delete errors[path]
    room -= messages.length
  }
  if (isCut) last.push(limitError('messages', max).message)
  return errors
}
