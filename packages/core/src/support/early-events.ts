import { EARLY_EVENTS, type EarlyEvents } from '../../../protocol/src/wire/early-events.js'

/** What the user did before start-up. Only our server's pages record it. */
export const earlyEvents = (): EarlyEvents<Element, Event> | undefined =>
  Reflect.get(window, EARLY_EVENTS) as EarlyEvents<Element, Event> | undefined
