import { randomBytes } from 'node:crypto'
import type { FlashDelivery, FlashMessage } from '../../../../protocol/src/wire/flash.js'
import { LiVueError, describe } from '../../errors.js'
import type { Exchange } from '../../kernel/exchange.js'
import { attachment } from '../../support/attachment.js'
import { writeFlashCookie, type FlashCookie } from './cookie.js'

/** The flash messages of one request. */
export class Flash {
  /** What a page shows: the messages that came with the request, then its own. */
  readonly shown: FlashMessage[] = []
  /** Made in this request, and not yet handed to the browser. */
  readonly unsent: FlashMessage[] = []
  /** The cookies that brought messages and are yet to be deleted. Absent until a page has read them. */
  cookies?: FlashCookie[]

  constructor(readonly exchange: Exchange) {}

  add(message: string, kind = 'success'): void {
    if (typeof message !== 'string' || typeof kind !== 'string')
      throw new LiVueError(
        'flash.invalid',
        `A flash takes a message and a kind, both text, and was given ${describe(message)} and ${describe(kind)}. Write ('Saved') or ('Not saved', 'error').`,
      )
    const flashed = { id: randomBytes(6).toString('base64url'), kind, message }
    this.shown.push(flashed)
    this.unsent.push(flashed)
  }

  /** Hands over the unsent messages, for the page on show or for the next. Gives what the reply must carry. */
  deliver(isForNextPage: boolean): FlashDelivery | undefined {
    const messages = this.unsent.splice(0)
    if (messages.length === 0) return undefined
    if (!isForNextPage) return { messages }
    const cookie = writeFlashCookie(this.exchange, messages)
    return cookie === undefined ? undefined : { cookie }
  }
}

const createFlash = (exchange: Exchange): Flash => new Flash(exchange)

export const flashOf = (exchange: Exchange): Flash => exchange.local(createFlash)

/** A route's messages, for a page that it renders in the same request. */
export const routeFlash = attachment<Request, Flash>('flash')
