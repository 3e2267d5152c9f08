// The requests that `$action` and the other HTTP magics send to a route, and the event stream that answers them.

export const Header = {
  request: 'Gale-Request',
  /** Marks a response that is meant for the runtime. */
  response: 'X-Gale-Response',
  navigate: 'Gale-Navigate',
  navigateKey: 'Gale-Navigate-Key',
  /** On a stream from our server, with the version of the format. Only such a stream may carry templates. */
  stream: 'LiVue-Stream',
  /** Promises that the stream ends with `END_COMMENT`. A proxy can make a cut stream look like a finished one. */
  streamEnd: 'LiVue-Stream-End',
  /** Carries the content of `TYPED_FIELD` on a GET, which has no body. */
  typed: 'LiVue-Typed',
  /** The state key that holds messages, URL-encoded, where it is not `MESSAGE_KEY`. */
  messageKey: 'LiVue-Message-Key',
} as const

/** The ways in which an element patch can change its target. */
export const PATCH_MODES = [
  'outerMorph',
  'innerMorph',
  'outer',
  'inner',
  'prepend',
  'append',
  'before',
  'after',
  'remove',
] as const

/** The comment that ends a complete stream. Readers that do not know it skip it, as any comment. */
export const END_COMMENT = 'end'

export const MESSAGE_KEY = 'messages'

/** Queries and forms hold only text. This field repeats the values that are not, as a query of JSON texts. */
export const TYPED_FIELD = '_typed'

/** Our server writes to an open stream, of events or of an action's output, at least this often. A longer silence means that it is dead. */
export const KEEP_ALIVE_MS = 15_000

/** Each event's data lines, by their first word. Every value is text. */
export interface StreamEvents {
  'gale-patch-state': { onlyIfMissing?: string; state: string }
  'gale-patch-component': { component: string; onlyIfMissing?: string; state: string }
  'gale-invoke-method': { component: string; method: string; args?: string }
  'gale-patch-elements': Partial<
    Record<
      | 'selector'
      | 'mode'
      | 'useViewTransition'
      | 'settle'
      | 'limit'
      | 'scroll'
      | 'show'
      | 'focusScroll'
      | 'elements',
      string
    >
  >
  'gale-dispatch': { event: string; data?: string; target?: string }
  'gale-redirect': { url: string }
  'gale-execute-script': { script: string }
  /** A `Failure`, for what goes wrong after the status has been sent. */
  'livue-error': { failure: string }
  /** A page's `PageData` and template sources, for the components in the next element patch. */
  'livue-components': { data: string; templates: string }
}
