export interface FlashMessage {
  id: string
  kind: string
  message: string
}

/** Messages for the page on show, or for the next one. */
export interface FlashDelivery {
  messages?: FlashMessage[]
  /** For the next page, when the response's headers had already left: a value for `document.cookie`. */
  cookie?: string
}

declare module '../wire.js' {
  interface Reply {
    flash?: FlashDelivery
  }
}

/** The attribute of the JSON script that holds a page's messages. */
export const FLASH_MARK = 'data-livue-flash'

/** The event on `window` that brings a route's `FlashDelivery`. */
export const FLASH_EVENT = 'livue:flash'
