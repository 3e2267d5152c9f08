// What `$action` and its kin say to a route, and what its event stream says back.

export const Header = {
  request: 'Gale-Request',
  navigate: 'Gale-Navigate',
  navigateKey: 'Gale-Navigate-Key',
  /** On a stream from our server, with the version of the format. Only such a stream may carry templates. */
  stream: 'LiVue-Stream',
  /** On a GET, what `TYPED_FIELD` is in a form. */
  typed: 'LiVue-Typed',
  /** The state key that holds messages, URL-encoded, where it is not `MESSAGE_KEY`. */
  messageKey: 'LiVue-Message-Key',
} as const

export const MESSAGE_KEY = 'messages'

/** Queries and forms hold only text. This field repeats the values that are not, as a query of JSON texts. */
export const TYPED_FIELD = '_typed'

/** Our server says something at least this often, so a longer silence means that the stream is dead. */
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
