import { EARLY_EVENTS, type EarlyEvents } from '../../../protocol/src/wire/early-events.js'

/** What the user did before start-up. Only our server's pages with forms or controls record it. */
export const earlyEvents = (): EarlyEvents<HTMLFormElement, HTMLElement> | undefined =>
  Reflect.get(window, EARLY_EVENTS) as EarlyEvents<HTMLFormElement, HTMLElement> | undefined
