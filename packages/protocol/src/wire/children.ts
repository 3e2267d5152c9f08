import type { Memo } from '../wire.js'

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
    /** Every field that can be bound, if there are several. */
    modelables?: string[]
    /** The paths that `v-model:field` binds, by field. */
    models?: Record<string, string>
    /** The names of the slots that its parent gave. */
    slots?: string[]
    /** Its class has read `this.$slots`, so it must render again when they change. */
    readsSlots?: boolean
    refs?: Refs
    /** It has its own Vue app. */
    island?: boolean
  }
  interface Reply {
    /** Laravel's `data-livue-ref` and `data-livue-model`, on a child's first reply. */
    ref?: string
    model?: string
    /** The `class` and `style` of a component that has no parent, on its first reply. */
    rootAttributes?: RootAttributes
  }
}

/** Each bound field of a child, with its path in the parent's state. */
export const modelsOf = ({ modelable, model, models }: Memo): [field: string, path: string][] =>
  Object.entries(modelable && model ? { [modelable]: model, ...models } : (models ?? {}))

/** Whether its parent's render can change it, so that its snapshot goes with the parent's requests. */
export const isLinked = (memo: Memo): boolean => Boolean(memo.reactive ?? memo.modelable ?? memo.readsSlots)
