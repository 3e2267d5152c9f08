import type { Json } from '../wire.js'

/** How a field shows in the query string. Laravel writes null for what is not set. */
export interface UrlParam {
  as?: string | null
  history?: boolean
  keep?: boolean
  except?: Json
  /** The field's value when the query string lacks it. Only our server writes it. */
  default?: Json
}

declare module '../wire.js' {
  interface Memo {
    urlParams?: Record<string, UrlParam>
  }
  interface UpdateRequest {
    /** The diffs come from Back or Forward. */
    fromHistory?: boolean
    /** The page's query string, for links and for components that this update mounts. */
    query?: string
  }
}
