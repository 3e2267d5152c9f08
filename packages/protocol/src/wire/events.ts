import type { Json } from '../wire.js'

export interface WireEvent {
  name: string
  data?: Json
  mode: 'broadcast' | 'to' | 'self'
  /** The name of the components that a `to` event is for. */
  target?: string | null
  /** The name of the component that sent it. */
  source?: string
}

declare module '../wire.js' {
  interface Memo {
    /** The method, or methods, that each event calls. */
    listeners?: Record<string, string | string[]>
  }
  interface Reply {
    events?: WireEvent[]
  }
}
