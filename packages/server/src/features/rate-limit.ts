import { LiVueError } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { checkOptions } from '../kernel/check-options.js'
import { defineAttribute } from '../kernel/decorator.js'
import { identityText } from '../kernel/exchange.js'
import type { Identity } from '../kernel/options.js'
import type { Run } from '../kernel/run.js'
import { CallRefusal } from '../kernel/update.js'
import { clientOf } from '../support/client.js'
import { storeKey } from '../support/store-key.js'
import { spend } from './store/allowance.js'
import { storeOf } from './store/index.js'

export interface RateLimitOptions {
  /** The calls that are allowed in one window. */
  max: number
  /** The length of a window, which opens at the first call. */
  seconds: number
  /** Whose calls are counted together. By default, and when it returns nothing, the identity's or else the address's. */
  // oxlint-disable-next-line typescript/no-explicit-any -- a decorator's arguments cannot know the class below it
  by?: (component: any) => Identity | Promise<Identity>
}

class RateLimitAttribute extends Attribute {
  override overrides = true

  constructor(readonly options: RateLimitOptions) {
    super()
    const { max, seconds, by } = checkOptions('@RateLimit()', options, ['max', 'seconds', 'by'])
    const fail = (problem: string): never => {
      throw new LiVueError('attribute.invalid', `@RateLimit() ${problem}`)
    }
    if (!Number.isSafeInteger(max) || max < 1) fail('needs a max that is a whole number above 0.')
    if (!Number.isFinite(seconds) || seconds <= 0) fail('needs a number of seconds above 0.')
    if (by !== undefined && typeof by !== 'function')
      fail('takes a function for `by`, such as (component) => component.email.')
  }
}

/**
 * Refuses calls of an action beyond `max` in `seconds`. They are counted in the store, so across processes.
 * @example @RateLimit({ max: 5, seconds: 60 }) sendCode() { … }
 */
export const RateLimit = defineAttribute(RateLimitAttribute, 'method')

async function callerOf(run: Run, { name, options: { by } }: RateLimitAttribute): Promise<string> {
  const chosen = (await by?.(run.component)) ?? undefined
  const caller =
    chosen === undefined ? clientOf(run.exchange) : `by ${identityText(chosen, `The \`by\` of ${name}()`)}`
  if (caller !== undefined) return caller
  throw new LiVueError(
    'rate-limit.no-client',
    `@RateLimit() on ${name}() cannot tell who is calling: the request has no identity and no known address. Give it \`by\`, or set the identity or clientAddress option of createLiVue().`,
  )
}

async function countCall(run: Run, method: string): Promise<void> {
  for (const [position, limit] of run.definition.attributes(RateLimitAttribute, method).entries()) {
    const { max, seconds } = limit.options
    const key = storeKey('rate', run.name, method, position, seconds, await callerOf(run, limit))
    const retryAfter = await spend(storeOf(run.app), { key, max, seconds })
    if (retryAfter === undefined) continue
    const message = `Too many attempts. Try again in ${retryAfter} second${retryAfter === 1 ? '' : 's'}.`
    throw new LiVueError('request.rate-limited', message, 429, { retryAfter })
  }
}

export function rateLimit(app: App): void {
  app.steps.call.wrap(async ({ run, method }, next) => {
    // A call that could not be counted, as when the store is down, is refused too.
    await countCall(run, method).catch((error: unknown) => Promise.reject(new CallRefusal(error)))
    return next()
  }, RateLimitAttribute)
}
