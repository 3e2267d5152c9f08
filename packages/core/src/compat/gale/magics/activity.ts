import { shallowReactive, shallowRef } from 'vue'
import type { Runtime } from '../../../kernel/types.js'
import { ownedState } from '../../../support/owned-state.js'
import type { RouteRequest } from './types.js'

/** The requests to ordinary routes that `$gale` and `$fetching` report on. */
export const activityOf = ownedState((_runtime: Runtime) => ({
  active: shallowReactive(new Set<RouteRequest>()),
  retrying: shallowReactive(new Set<RouteRequest>()),
  lastError: shallowRef<Error | null>(null),
}))
