/** The global in which a page's first script keeps what the user does before the runtime has started. */
export const EARLY_EVENTS = '__livueEarly'

/** Marks a form that a handler submits. Its value is `GUARDED` if the server has added `method="dialog"`. */
export const HELD_FORM = 'data-livue-hold'
export const GUARDED = 'guarded'

/** The events that come before any edit that a user makes, on the control itself. */
export const GESTURES = ['pointerdown', 'keydown', 'beforeinput', 'click']

export interface EarlyEvents<Element, Event> {
  /** The submits, clicks and presses of Enter that wait, one for each element. `path` goes from the event's target upwards. */
  held: Map<Element, [event: Event, path: Element[], keyUp?: Event]>
  /** The forms that have lost their mark, and whose handlers are not yet there. */
  forms?: Set<Element>
  /** The targets of gestures. */
  touched: Set<unknown>
  /** The `contenteditable` elements that the user has typed in. */
  edited?: Set<Element>
  /** Set by the runtime: whether an element's component has mounted, which some do before the page has started. */
  isLive?(element: Element): unknown
  /** Set by the runtime. An in-app visit clears it, until the new page has started. */
  isStarted?: boolean
}
