import { onActivated, onDeactivated, onMounted, onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { isDeactivated } from './vue-internals.js'
import type { Endpoint, Endpoints } from './wormhole.js'

/**
 * Keeps an origin or a target in the wormhole while it is active (mounted, and not deactivated by
 * KeepAlive) and has a name. A change of name moves it to the end of the order of arrival.
 * Nothing is added before mounting, so that hydration sees what the server rendered.
 * Returns whether the component is active.
 * @internal
 */
export function useEndpoint(
  endpoints: Endpoints,
  details: Omit<Endpoint, 'name'>,
  getName: () => string | false | undefined,
): Ref<boolean | undefined> {
  const isActive = shallowRef<boolean>()
  onMounted(() => (isActive.value = !isDeactivated(details.instance)))
  onActivated(() => (isActive.value = true))
  onDeactivated(() => (isActive.value = false))

  // Not the watcher's `onCleanup`: Vue 3.6 calls that whenever the getter runs, even if the name is the same.
  let endpoint: Endpoint
  const leave = () => endpoints.delete(endpoint)
  onScopeDispose(leave)
  watch(
    () => isActive.value && getName(),
    (name) => {
      leave()
      if (name) endpoints.add((endpoint = { ...details, name }))
    },
  )
  return isActive
}

/** @internal Of the targets with this name, only the first receives, so that content never shows twice. */
export const findTarget = (endpoints: Endpoints, name?: string): Endpoint | undefined =>
  [...endpoints].find((endpoint) => endpoint.name === name && !endpoint.content)
