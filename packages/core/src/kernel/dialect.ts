import type { Memo, Snapshot } from '../../../protocol/src/wire.js'

/**
 * How a component's server differs from the other one that this runtime serves. Code asks for the
 * property that it needs, and never for which server it is.
 */
export interface Dialect {
  readonly name: 'typescript' | 'laravel'

  // Views
  /** A view is compiled templates and their values. Otherwise it is markup, which the browser compiles. */
  readonly splitsViews: boolean
  /** A child keeps its id through its parent's renders. Otherwise each render mounts it anew. */
  readonly keepsChildIds: boolean
  /** The server updates a child's `@Reactive` and `@Modelable` fields in the parent's request. Otherwise the browser does. */
  readonly linksChildren: boolean
  /** A child's `ref` and `model` are attributes in its markup. Otherwise they are in the snapshots. */
  readonly marksChildrenInMarkup: boolean

  // Requests
  /** A request that is sent twice runs once, so a lost one can be sent again. */
  readonly runsRequestsOnce: boolean
  /** The server reads the page's query string from a request, and whether Back or Forward caused it. */
  readonly readsAddress: boolean
  /** Validation errors stay in the snapshot until the server is told that they were dismissed. */
  readonly keepsValidationErrors: boolean

  // Replies
  /** Code in a reply runs with the page's nonce. Otherwise it needs `unsafe-eval`. */
  readonly runsCodeWithNonce: boolean
  /** Streamed content is markup. Otherwise it is text. */
  readonly streamsHtml: boolean
  /** A stream may write to another component's element, if its own component has none of that name. */
  readonly streamsToOthers: boolean

  // What applications expect of the browser
  /** `livue.toggle()` sends a request. Otherwise the change waits for the next one. */
  readonly syncsOnToggle: boolean
  /** What `.blur`, `.enter`, `.debounce` and `.throttle` delay on a `v-model` without `.live`. With `state`, nothing is sent. */
  readonly modelTimingDelays: 'request' | 'state'
  /** `@Url` fields are written to the address at once. Otherwise that waits for the first update. */
  readonly writesAddressOnMount: boolean
  /** An event's data, if it is a list, is spread over the listener's parameters. */
  readonly spreadsEventData: boolean
  /** The keys under which an upload's errors are shown, besides the name of its field. */
  readonly extraUploadErrorKeys: readonly string[]
  /** A component on a page that comes back from a cache is rendered again. */
  readonly rendersAgainFromCache: boolean
  /** An expired page is reloaded only if the user agrees, so what was typed is not lost. */
  readonly asksBeforeReload: boolean
  /** Tab sync accepts changes that have no format version, as the Laravel package's own runtime sends them. */
  readonly acceptsUnversionedTabSync: boolean
}

const TYPESCRIPT: Dialect = {
  name: 'typescript',
  splitsViews: true,
  keepsChildIds: true,
  linksChildren: true,
  marksChildrenInMarkup: false,
  runsRequestsOnce: true,
  readsAddress: true,
  keepsValidationErrors: true,
  runsCodeWithNonce: true,
  streamsHtml: false,
  streamsToOthers: false,
  syncsOnToggle: true,
  modelTimingDelays: 'request',
  writesAddressOnMount: true,
  spreadsEventData: false,
  extraUploadErrorKeys: [],
  rendersAgainFromCache: true,
  asksBeforeReload: true,
  acceptsUnversionedTabSync: false,
}

const LARAVEL: Dialect = {
  name: 'laravel',
  splitsViews: false,
  keepsChildIds: false,
  linksChildren: false,
  marksChildrenInMarkup: true,
  runsRequestsOnce: false,
  readsAddress: false,
  keepsValidationErrors: false,
  runsCodeWithNonce: false,
  streamsHtml: true,
  streamsToOthers: true,
  syncsOnToggle: false,
  modelTimingDelays: 'state',
  writesAddressOnMount: false,
  spreadsEventData: true,
  extraUploadErrorKeys: ['file'],
  rendersAgainFromCache: false,
  asksBeforeReload: false,
  acceptsUnversionedTabSync: true,
}

/**
 * Only the TypeScript server writes a format version. An `x-data` region has no snapshot, so it gets
 * Laravel's dialect, whose `v-model` timing is also Alpine's.
 */
export const dialectOf = (memo?: Memo): Dialect => (memo?.v ? TYPESCRIPT : LARAVEL)

/** The dialect of a snapshot that is still JSON text. */
export const dialectOfSnapshot = (snapshot: string): Dialect =>
  dialectOf((JSON.parse(snapshot) as Snapshot).memo)
