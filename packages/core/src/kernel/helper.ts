import type { WatchOptions } from 'vue'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import type { ErrorBag } from '../../../protocol/src/wire.js'

/** The `livue` object in templates and `@script`. Features add to it. */
export interface LivueHelper {
  readonly $id: string
  readonly $name: string
  readonly $el: HTMLElement | null
  readonly $parent: LivueHelper | null
  /** The reactive state. */
  readonly state: Record<string, unknown>
  /** Every validation message, by field. `$errors` has the first of each. */
  readonly errors: ErrorBag
  /** Calls an action: `call('move', [id, 2])` or `call('move', id, 2)`. */
  call(method: string, ...params: unknown[]): Promise<unknown>
  /** Sends the changed state to the server. */
  sync(): Promise<unknown>
  /** Renders the component again on the server. */
  $refresh(): Promise<unknown>
  get(path: string): unknown
  /** Changes state in the browser. The next request carries it. */
  set(path: string, value: unknown): void
  /** Flips a boolean and sends it to the server. */
  toggle(path: string): Promise<unknown>
  watch(
    path: string | (() => unknown),
    callback: (value: unknown, previous: unknown) => void,
    options?: WatchOptions,
  ): Cleanup
  clearErrors(): void
}
