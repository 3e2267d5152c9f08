/** Child ids, by the name that the parent's view gives them. */
export type Refs = Record<string, string>

declare module '../wire.js' {
  interface Memo {
    /** The fields that follow the parent's props. */
    reactive?: string[]
    /** For each of those fields, a keyed hash of the last prop value that it received. */
    fed?: Record<string, string>
    /** The field that `model` binds. */
    modelable?: string
    /** The path in the parent's state that it is bound to. */
    model?: string
    refs?: Refs
    /** It has its own Vue app. */
    island?: boolean
  }
  interface Reply {
    /** Laravel's `data-livue-ref` and `data-livue-model`, on a child's first reply. */
    ref?: string
    model?: string
  }
}
