// What the browser and the server say to each other. Features add their fields by augmenting these interfaces.

export type Json = string | number | boolean | null | Json[] | JsonObject
export interface JsonObject {
  [key: string]: Json
}
export type ErrorBag = Record<string, string[]>

/** A batch holds at most this many updates, and an update this many calls. */
export const MAX_UPDATES = 20
export const MAX_CALLS = 50

export interface Snapshot {
  /** Typed values are `[plain, { s: tag }]` tuples. Laravel writes an empty state as `[]`. */
  state: JsonObject
  memo: Memo
}

export interface Memo {
  id: string
  name: string
  /** The snapshot's format version. Only our server writes it. */
  v?: number
  checksum?: string
  /** A keyed hash of the identity that the snapshot was issued to. */
  owner?: string
  /** The `key` that the parent's view gave the component. */
  key?: string
  methods?: string[]
  /** Guarded values, encrypted. */
  locked?: string
  errors?: ErrorBag
  /** Fields whose new value could not be converted. The browser keeps what the user typed in them. */
  rejected?: string[]
}

export interface CallRequest {
  method: string
  params: Json[]
}

export interface UpdateRequest {
  snapshot: string
  diffs: JsonObject
  calls?: CallRequest[]
  /** The single-call form, read when `calls` is absent. */
  method?: string | null
  params?: Json[]
  isolate?: boolean
  held?: Held
}

/** What the browser already has of a component's view, so that a stateless server can leave it out. */
export interface Held {
  chunks?: string[]
  templates?: string[]
  /** The runtime reads `WireColumns`. */
  columns?: boolean
  /** Child ids. A child that takes props from its parent on every render comes with its snapshot. */
  children?: Record<string, true | string>
}

export interface BatchRequest {
  updates?: UpdateRequest[]
  lazyLoads?: JsonObject[]
}

/** A component as the server left it: after mounting, or after an update. */
export interface Reply {
  snapshot: string
  view?: WireValue
  /** Children that were mounted or updated by this render, by id. */
  children?: Record<string, Reply>
  /** Source of the templates that the browser lacks, by id. Each is a `TemplateFactory` expression. */
  templates?: Record<string, string>
  /** The last call's result, unless null. */
  jsonResult?: Json
  /** Every call's result, when there were several. */
  results?: Json[]
  /** Set when only this many calls ran, and the next was refused. The reply then also has the fields of that `Failure`. */
  callsMade?: number
  /** Mistakes in the application that the server recovered from. Sent in development only. */
  warnings?: string[]
}

export interface Failure {
  status: number
  code?: string
  error?: string
  errors?: ErrorBag
  /** With status 429: the seconds after which the same request will be allowed again. */
  retryAfter?: number
}

export interface BatchReply {
  responses: (Reply | Failure)[]
  lazyResponses?: (Reply | Failure)[]
}

/** A row's key. A number and the string of its digits are the same key. */
export type WireKey = string | number | null

/** A rendered template: its id, its row key, then one value per dynamic. */
export type WireView = [template: string, key: WireKey, ...values: WireValue[]]
export const FIRST_DYNAMIC = 2

export interface WireList {
  l: WireValue[]
}
/** What a component's tag adds to its root element. */
export interface RootAttributes {
  class?: string
  style?: string
}
export interface WireChild {
  c: string
  a?: RootAttributes
}
/** Markup from `unsafeHtml`, inside its fence comments. */
export interface WireUnsafeHtml {
  u: string
}
/** An object or array that fills a hole in an expression. */
export interface WireData {
  d: Json
}
/** A `@fragment` block, with its name. */
export interface WireNamed {
  n: string
  v: WireValue
}
/** A large value under its hash. `v` is left out when the browser holds it. */
export interface WireChunk {
  h: string
  v?: WireValue
}
/** A long list, cut into chunks. A bare hash names a chunk that the browser holds. */
export interface WireChunkedList {
  r: (string | WireChunk)[]
}
/** A column that repeats a few values: those values, and for each row the index of its own. */
export interface WireDictionary {
  v: WireValue[]
  i: number[]
}
/** A long list of keyed rows of one template, by column. An index refers to the request's `held.chunks`. */
export interface WireColumns {
  /** The rows' template. */
  t: string
  /** The list's chunks: the index of a held one, or the hash and the number of rows of one that is sent. */
  r: (number | [hash: string, rows: number])[]
  /** The keys, then each dynamic: its value in every sent row, or an earlier column that it repeats, or `null` to keep the base row's. */
  x: (WireValue[] | WireDictionary | number | null)[]
  /** The index of the base: a held list with the same keys. */
  b?: number
  /** If the order differs from the base's: the rank of each sent row's key among the keys, sorted as text. */
  k?: number[]
}

export type WireValue =
  | string
  | number
  | boolean
  | null
  | WireView
  | WireList
  | WireChild
  | WireUnsafeHtml
  | WireData
  | WireNamed
  | WireChunk
  | WireChunkedList
  | WireColumns

export interface PageConfig {
  /** The path under which the server's endpoints stand, such as `/livue`. */
  endpoint: string
  dev?: boolean
}

/** What a page's start-up script carries. A snapshot that is already in an attribute of the markup is `''` here. */
export interface PageData {
  config: PageConfig
  components: Record<string, Reply>
}

/** The global array that start-up scripts push to. */
export const BOOT_QUEUE = '__livue'

/** Marks in the server's markup that guide the first mount. */
export const Mark = {
  id: 'data-livue-id',
  snapshot: 'data-livue-snapshot',
  /** The expression that a control's `v-model` is bound to. */
  bind: 'data-livue-bind',
  /** An element that shows a Vue component's content until the real component replaces it. */
  standIn: 'data-livue-stand-in',
  /** An element with a bound attribute that only the browser can work out. */
  partial: 'data-livue-partial',
  /** A root in which the server has rendered Vue components. They may give other attributes in the browser. */
  painted: 'data-livue-painted',
  /** The text of a comment that stands for content which only the browser can render. */
  gap: '?',
  /** Comments `livue:unsafe:TOKEN` and `/livue:unsafe:TOKEN` fence markup that is never scanned. */
  unsafe: 'livue:unsafe:',
  /** Comments `livue:island` and `/livue:island` fence a child that has its own app. */
  island: 'livue:island',
} as const
