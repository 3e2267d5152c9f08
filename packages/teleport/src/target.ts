import { defineComponent } from 'vue'
import type { SetupContext, SlotsType, VNode } from 'vue'
import { arrange } from './arrange.js'
import { warnWhen } from './diagnostics.js'
import { findTarget, useEndpoint } from './endpoint.js'
import { collectDestinations } from './rings.js'
import { currentInstance, describeOwner } from './vue-internals.js'
import { useWormhole, type Endpoint, type Endpoints, type TeleportContent } from './wormhole.js'

type TargetSlots = SlotsType<{
  default?: (contents: TeleportContent[]) => VNode[]
  fallback?: () => VNode[]
}>

const orderOf = (origin: Endpoint): number => origin.props.order || 0

/** @internal Makes the component being set up a target. The result gives the origins that it must show, in order. */
export function useTarget(props: Endpoint['props'] & { name?: string }): () => Endpoint[] {
  const instance = currentInstance()
  const endpoints = useWormhole() as Endpoints
  const isActive = useEndpoint(
    endpoints,
    { instance, props, destinations: collectDestinations() },
    () => props.name,
  )

  if (process.env.NODE_ENV !== 'production') {
    warnWhen(() => {
      if (!isActive.value) return
      if (!props.name) {
        return `<TeleportTarget> in ${describeOwner(instance)} has no "name", so nothing can reach it. Give it one.`
      }
      const first = findTarget(endpoints, props.name)?.instance
      return (
        first &&
        first !== instance &&
        `Two <TeleportTarget name="${props.name}"> are on show, in ${describeOwner(first)} and in ` +
          `${describeOwner(instance)}. Only the first receives content. Rename one, or give it its own wormhole.`
      )
    })
  }

  return () => {
    const isReceiving = findTarget(endpoints, props.name)?.instance === instance
    return [...endpoints]
      .filter((endpoint) => isReceiving && endpoint.name === props.name && endpoint.content)
      .sort((a, b) => orderOf(a) - orderOf(b))
  }
}

/**
 * Shows the content of every `TeleportOrigin` sent to `name`, by `order` and then by arrival.
 * @example <TeleportTarget name="toolbar"><template #fallback>No actions</template></TeleportTarget>
 */
export const TeleportTarget = /* @__PURE__ */ defineComponent({
  name: 'TeleportTarget',
  props: {
    name: String,
    /** Passed to each origin's slot. */
    slotProps: Object,
  },
  setup(props, { slots }: SetupContext<[], TargetSlots>) {
    const origins = useTarget(props)
    return () => {
      const contents = origins().map((origin) => origin.content!)
      return [arrange(contents, slots.default), !contents[0] && slots.fallback?.()]
    }
  },
})
