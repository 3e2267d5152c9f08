import type { JsonObject } from '../../../../../protocol/src/wire.js'
import type { Component, Runtime } from '../../../kernel/types.js'
import { findEntry, taggedWith } from '../named-components/entries.js'
import { toFields, type FormEntry } from '../../../support/form-fields.js'
import { serialise, stateOf } from './state.js'
import type { Captured, RouteRequest, KeyFilter, RequestOptions } from './types.js'

export function pick(state: JsonObject, { include, exclude }: KeyFilter): JsonObject {
  return Object.fromEntries(
    Object.entries(state).filter(([key]) => (include?.includes(key) ?? true) && !exclude?.includes(key)),
  )
}

/** The keys that the nearest `x-sync` and `include` name together. `undefined` means every key. */
function keysToSend(element: Element, include?: string[], isOptIn?: boolean): string[] | undefined {
  const sync = element.closest('[x-sync]')?.getAttribute('x-sync')
  if (sync == null) return include ?? (isOptIn ? [] : undefined)
  const isList = /^[\p{L}\d\s_$,'"[\]-]+$/u.test(sync) && sync !== 'true'
  return isList ? [...sync.split(/[\s,'"[\]]+/), ...(include ?? [])] : include
}

/** A form's text fields. A name that is repeated or ends in `[]` becomes an array. */
function fieldsOf(form = new FormData()): JsonObject {
  return Object.fromEntries(
    [...form.keys()].flatMap((name) => {
      const texts = form.getAll(name).filter((value) => typeof value === 'string')
      const key = name.replace(/\[]$/, '')
      return texts.length > 0 ? [[key, texts.length > 1 || key !== name ? texts : texts[0]]] : []
    }),
  ) as JsonObject
}

function componentsOf(
  runtime: Runtime,
  { includeComponents, includeComponentsByTag }: RequestOptions,
): JsonObject {
  const tagged =
    includeComponentsByTag?.flatMap((tag) => taggedWith(runtime, tag)).map(({ name }) => name) ?? []
  const isList = Array.isArray(includeComponents)
  const wanted: Exclude<RequestOptions['includeComponents'], string[]> = {
    ...Object.fromEntries([...tagged, ...(isList ? includeComponents : [])].map((name) => [name, true])),
    ...(!isList && includeComponents),
  }
  const components: JsonObject = {}
  for (const [name, choice] of Object.entries(wanted)) {
    const filter = Array.isArray(choice) ? { include: choice } : choice === true ? {} : choice
    const state = findEntry(runtime, name)?.component.state
    if (state && filter) components[filter.as ?? name] = pick(serialise(state) as JsonObject, filter)
  }
  return components
}

/** A request's payload: the chosen state, the form's fields and the state of other components. */
export function payloadOf(
  runtime: Runtime,
  { element, isOptIn, options = {} }: RouteRequest,
  { state, form }: Captured,
): JsonObject {
  const { exclude } = options
  const components = componentsOf(runtime, options)
  return {
    ...(options.includeFormFields !== false && pick(fieldsOf(form), { exclude })),
    ...pick(state, { include: keysToSend(element, options.include, isOptIn), exclude }),
    ...(Object.keys(components).length > 0 && { _components: components }),
  }
}

/** The state that `x-sync` names, for a navigation's query. */
export function syncedQuery(element: Element, component?: Component): FormEntry[] {
  return toFields(pick(stateOf(component), { include: keysToSend(element, undefined, true) })).fields
}
