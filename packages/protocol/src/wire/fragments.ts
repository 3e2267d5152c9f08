import type { WireList, WireNamed } from '../wire.js'

/** The named parts that an action's `@Fragment` asks for, in the order of the view. */
export interface WireFragments extends WireList {
  l: WireNamed[]
}

declare module '../wire.js' {
  interface Reply {
    /** `view` is a `WireFragments`. The rest of the view stays as the browser has it. */
    partial?: true
  }
}
