/** The global in which a page's first script keeps what the user does before the runtime has started. */
export const EARLY_EVENTS = '__livueEarly'

/** Marks a form that a handler submits. Its value is `GUARDED` if the server has added `method="dialog"`. */
export const HELD_FORM = 'data-livue-hold'
export const GUARDED = 'guarded'

/** The events that come before any edit that a user makes, on the control itself. */
export const GESTURES = ['pointerdown', 'keydown', 'beforeinput', 'click']

export interface EarlyEvents<Form, Button> {
  /** The forms whose submit is held, each with its submitter. */
  submits: Map<Form, Button | null>
  /** The targets of gestures. */
  touched: Set<unknown>
  /** Set by the runtime. */
  isStarted?: boolean
}
