import { watch, type WatchOptions } from 'vue'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import type { ErrorBag } from '../../../protocol/src/wire.js'
import type { Component } from './component.js'
import { LiVueError } from './errors.js'
import { getPath, segmentsOf, setPath } from './paths.js'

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

export function createHelper(component: Component): LivueHelper {
  const { state, errors } = component
  const sync = (): Promise<unknown> => component.call(null)
  const get = (path: string): unknown => getPath(state, path)
  const set = (path: string, value: unknown): void => {
    if (!((segmentsOf(path)[0] ?? '') in state) && component.snapshot.value) {
      const fields = Object.keys(state).join(', ')
      throw new LiVueError(
        'state.unknown',
        `<${component.name}> has no state "${path}". Its fields are: ${fields}.`,
      )
    }
    setPath(state, path, value)
  }
  const helper: Partial<LivueHelper> = {
    $id: component.id,
    $name: component.name,
    $parent: component.parent?.helper ?? null,
    get $el() {
      return component.el
    },
    state,
    errors,
    call: (method, ...params) =>
      component.call(method, params.length === 1 && Array.isArray(params[0]) ? params[0] : params),
    sync,
    $refresh: sync,
    get,
    set,
    toggle(path) {
      set(path, !get(path))
      return component.dialect.syncsOnToggle ? sync() : Promise.resolve()
    },
    watch(path, callback, options) {
      const stop = watch(typeof path === 'string' ? () => get(path) : path, callback, {
        deep: true,
        ...options,
      })
      component.onCleanup(stop)
      return stop
    },
    clearErrors() {
      for (const field of Object.keys(errors)) delete errors[field]
    },
  }
  return helper as LivueHelper
}
