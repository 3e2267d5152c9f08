import { Teleport, computed, defineComponent, getCurrentInstance, h, shallowRef } from 'vue'
import type { ComponentInternalInstance, TeleportProps, VNode } from 'vue'
import { withoutComments } from './comments.js'
import { describePlace, warnWhen } from './diagnostics.js'
import { findTarget, isWithin, useEndpoint } from './endpoint.js'
import { useRingCheck } from './rings.js'
import { useWormhole, type Endpoints, type TeleportContent } from './wormhole.js'

/** Vue has no public way to inject from anywhere but the parent chain; `provides` is where it looks. */
type Instance = ComponentInternalInstance & { provides: object }

/** A transition in the target can animate a single root, but not a list of one. */
function toRoot(nodes: VNode[] | undefined): VNode | VNode[] | undefined {
  if (process.env.NODE_ENV !== 'production') nodes = withoutComments(nodes)
  return nodes?.[1] ? nodes : nodes?.[0]
}

/**
 * Sends its slot to the `TeleportTarget` named by `to`.
 * @example <TeleportOrigin to="toolbar"><button @click="save">Save</button></TeleportOrigin>
 */
export const TeleportOrigin = /* @__PURE__ */ defineComponent({
  name: 'TeleportOrigin',
  props: {
    /** The target's name. Content waits until such a target is on show. */
    to: String,
    /** Renders the content here instead. */
    disabled: Boolean,
    /** Lower numbers come first in the target; the default is 0. */
    order: Number,
    /** Moves the same DOM and component instances when `to` or `disabled` changes. */
    preserve: Boolean,
  },
  setup(props, { slots }) {
    const instance = getCurrentInstance() as Instance
    const endpoints = useWormhole() as Endpoints
    const target = computed(() => findTarget(endpoints, props.to))
    // `slots` is not reactive, and a parent's render may replace the function in it.
    const slot = shallowRef(slots.default)
    // The element in the target that holds preserved content.
    const holder = shallowRef<Element>()

    // Sending would decide whether the sender itself exists, or put an element inside itself.
    const closesRing = useRingCheck(endpoints)
    const isCircular = () =>
      closesRing(props.to) ||
      isWithin(instance, (ancestor) => ancestor === target.value) ||
      isWithin(target.value, (ancestor) => ancestor === instance)
    const staysHere = () => props.disabled || isCircular()

    const renderSlot = () => toRoot(slot.value?.((!props.disabled && target.value?.props.slotProps) || {}))

    const content = (() => {
      // The target renders this component, yet what is below it must see the origin's context and app.
      const host = getCurrentInstance() as Instance
      host.provides = instance.provides
      host.appContext = instance.appContext
      return props.preserve
        ? h('div', { onVnodeMounted: (vnode: VNode) => (holder.value = vnode.el as Element) })
        : renderSlot()
    }) as unknown as TeleportContent
    content.key = instance.uid
    content.component = content

    const isOnShow = useEndpoint(endpoints, instance, () => !staysHere() && props.to, content)

    if (process.env.NODE_ENV !== 'production') {
      warnWhen(
        () =>
          isOnShow.value &&
          !props.disabled &&
          (props.to
            ? isCircular() &&
              `<TeleportOrigin to="${props.to}"> in ${describePlace(instance)} and its own ` +
                `<TeleportTarget name="${props.to}"> are one inside the other, so the content stays in place. ` +
                'Move one of them out, or send the content to another target.'
            : `<TeleportOrigin> in ${describePlace(instance)} has no "to", so its content shows nowhere. ` +
              'Name a target, or set "disabled".'),
      )
    }

    return () => {
      slot.value = slots.default
      if (!props.preserve) return staysHere() && renderSlot()

      // Preserved content belongs to this component, and Vue's Teleport moves its DOM. Until a target
      // supplies a holder, a detached one gives content that starts here somewhere to wait later.
      if (isOnShow.value && staysHere()) holder.value ||= document.createElement('div')
      const teleportProps: TeleportProps = { to: holder.value, disabled: !!staysHere() }
      return holder.value && h(Teleport, teleportProps, [renderSlot()])
    }
  },
})
