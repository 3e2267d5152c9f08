import { watch } from 'vue'
import { LiVueError } from './errors.js'
import type { LivueHelper } from './helper.js'
import { getPath, segmentsOf, setPath } from './paths.js'
import type { Component } from './types.js'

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
