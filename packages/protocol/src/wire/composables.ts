import type { JsonObject } from '../wire.js'

export type Composables = Record<string, JsonObject>

declare module '../wire.js' {
  interface Memo {
    /** Values by namespace. Each namespace is an object in the template. */
    composables?: Composables
    /** Each is a function on that object, which calls the method `namespace.action`. */
    composableActions?: Record<string, Record<string, true>>
  }
}
