import { defineComponent, getCurrentInstance } from 'vue'
import type { SetupContext, SlotsType, VNode } from 'vue'
import { arrange } from './arrange.js'
import { describePlace, warnWhen } from './diagnostics.js'
import { findTarget, useEndpoint } from './endpoint.js'
import { provideEnclosingTarget } from './rings.js'
import { useWormhole, type Endpoint, type Endpoints, type TeleportContent } from './wormhole.js'

type TargetSlots = SlotsType<{
  default?: (contents: TeleportContent[]) => VNode[]
  fallback?: () => VNode[]
}>

const orderOf = (origin: Endpoint): number => (origin.instance.props.order as number | undefined) || 0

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
    const instance = getCurrentInstance()!
    const endpoints = useWormhole() as Endpoints
    const isOnShow = useEndpoint(endpoints, instance, () => props.name)
    provideEnclosingTarget(instance)

    if (process.env.NODE_ENV !== 'production') {
      warnWhen(() => {
        if (!isOnShow.value) return
        if (!props.name) {
          return `<TeleportTarget> in ${describePlace(instance)} has no "name", so nothing can reach it. Give it one.`
        }
        const first = findTarget(endpoints, props.name)
        return (
          first &&
          first !== instance &&
          `Two <TeleportTarget name="${props.name}"> are on show, in ${describePlace(first)} and in ` +
            `${describePlace(instance)}. Only the first receives content. Rename one, or give it its own wormhole.`
        )
      })
    }

    return () => {
      const isReceiving = findTarget(endpoints, props.name) === instance
      const contents = [...endpoints]
        .filter((endpoint) => isReceiving && endpoint.name === props.name && endpoint.content)
        .sort((a, b) => orderOf(a) - orderOf(b))
        .map((origin) => origin.content!)

      return [arrange(contents, slots.default), !contents[0] && slots.fallback?.()]
    }
  },
})
