import { onActivated, onDeactivated, onMounted, shallowRef, watch } from 'vue'
import type { ComponentInternalInstance, Ref } from 'vue'
import type { Endpoint, Endpoints, TeleportContent } from './wormhole.js'

/**
 * Lists a component in the wormhole while it is on show and has a name; a new name is a new arrival.
 * Nothing is listed before mounting, so the first render in a browser equals the server's.
 * Returns whether the component is on show.
 * @internal
 */
export function useEndpoint(
  endpoints: Endpoints,
  instance: ComponentInternalInstance,
  getName: () => string | false | undefined,
  content?: TeleportContent,
): Ref<boolean | undefined> {
  const isOnShow = shallowRef<boolean>()
  // A component can mount inside a view that KeepAlive has already put away.
  onMounted(() => (isOnShow.value = !isWithin(instance, (ancestor) => ancestor.isDeactivated)))
  onActivated(() => (isOnShow.value = true))
  onDeactivated(() => (isOnShow.value = false))

  watch(
    () => isOnShow.value && getName(),
    (name, _previous, onCleanup) => {
      if (name) {
        const endpoint: Endpoint = { name, instance, content }
        endpoints.add(endpoint)
        onCleanup(() => endpoints.delete(endpoint))
      }
    },
  )
  return isOnShow
}

/** @internal The target that receives for a name: the first to arrive, so content never shows twice. */
export const findTarget = (endpoints: Endpoints, name?: string): ComponentInternalInstance | undefined =>
  [...endpoints].find((endpoint) => endpoint.name === name && !endpoint.content)?.instance

/** @internal Whether the component or one of its ancestors matches. */
export const isWithin = (
  instance: ComponentInternalInstance | null | undefined,
  matches: (ancestor: ComponentInternalInstance) => boolean,
): boolean | null | undefined => instance && (matches(instance) || isWithin(instance.parent, matches))
