import { MAX_CALLS, MAX_UPDATES } from '../../../protocol/src/wire.js'
import { LiVueError } from '../errors.js'

/** What one request may ask of the server. Each is checked before any component code runs. */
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
}

const MIB = 1024 * 1024

const LIMITS: Record<keyof Limits, [initial: number, status: number, subject: string, unit: string]> = {
  bodySize: [4 * MIB, 413, "A request's body", 'bytes'],
  depth: [64, 422, "A request's body", 'levels of nesting'],
  updates: [MAX_UPDATES, 422, 'A batch', 'updates'],
  calls: [MAX_CALLS, 422, 'An update', 'calls'],
  uploadSize: [100 * MIB, 413, 'An upload', 'bytes'],
  uploadCount: [20, 422, 'A request', 'files'],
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
  return Object.fromEntries(names.map((name) => [name, given[name] ?? LIMITS[name][0]])) as unknown as Limits
}

/** The refusal of a request that goes over a limit. */
export function limitError(name: keyof Limits, max: number): LiVueError {
  const [, status, subject, unit] = LIMITS[name]
  return new LiVueError(
    `limit.${name}`,
    `${subject} may hold at most ${max} ${unit}. Send less, or raise limits.${name} in createLiVue().`,
    status,
  )
}
