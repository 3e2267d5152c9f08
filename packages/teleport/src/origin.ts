import { Teleport, computed, defineComponent, h, shallowRef } from 'vue'
import type { ExtractPropTypes, PropType, SetupContext, TeleportProps, VNode, VNodeChild } from 'vue'
import { warnWhen } from './diagnostics.js'
import { findTarget, useEndpoint } from './endpoint.js'
import { useRingCheck } from './rings.js'
import {
  adoptContext,
  currentInstance,
  describeOwner,
  idOf,
  isWithin,
  withoutComments,
} from './vue-internals.js'
import { useWormhole, type Endpoint, type Endpoints, type TeleportContent } from './wormhole.js'

/** Unwraps a single node. An array renders as a Fragment, which a `<Transition>` in the target cannot animate. */
function toRoot(nodes: VNode[] | undefined): VNode | VNode[] | undefined {
  if (process.env.NODE_ENV !== 'production') nodes = withoutComments(nodes)
  return nodes?.[1] ? nodes : nodes?.[0]
}

const originProps = {
  /** The target's name. Content waits until such a target is mounted. */
  to: String,
  /** Renders the content here instead. */
  disabled: Boolean,
  /** Lower numbers come first in the target; the default is 0. */
  order: Number,
  /** Moves the same DOM and component instances when `to` or `disabled` changes. */
  preserve: Boolean,
}

type OriginProps = ExtractPropTypes<typeof originProps> & Endpoint['props']

function setUpOrigin(props: OriginProps, { slots }: SetupContext): () => VNodeChild {
  const instance = currentInstance()
  const endpoints = useWormhole() as Endpoints
  const target = computed(() => findTarget(endpoints, props.to))
  // `slots` is not reactive, and a parent's render may replace the function in it.
  const slot = shallowRef(slots.default)
  // The element in the target that holds preserved content.
  const holder = shallowRef<Element>()

  // True if sending could unmount this origin, or put an element inside itself. The content then stays here.
  const closesRing = useRingCheck(endpoints)
  const isCircular = () =>
    closesRing(props.to) ||
    isWithin(instance, (ancestor) => ancestor === target.value?.instance) ||
    isWithin(target.value?.instance, (ancestor) => ancestor === instance)
  const staysHere = () => props.disabled || isCircular()

  const renderSlot = () =>
    toRoot(slot.value?.((props.disabled ? props : target.value?.props)?.slotProps || {}))

  const content = (() => {
    // This component is a child of the target, but the slot must inject from the origin and use its app.
    adoptContext(instance)
    return props.preserve
      ? h('div', { onVnodeMounted: (vnode: VNode) => (holder.value = vnode.el as Element) })
      : renderSlot()
  }) as unknown as TeleportContent
  content.key = idOf(instance)
  content.component = content

  const isActive = useEndpoint(endpoints, { instance, props, content }, () => !staysHere() && props.to)

  if (process.env.NODE_ENV !== 'production') {
    warnWhen(
      () =>
        isActive.value &&
        !props.disabled &&
        (props.to
          ? isCircular() &&
            `<TeleportOrigin to="${props.to}"> in ${describeOwner(instance)} and its own ` +
              `<TeleportTarget name="${props.to}"> are one inside the other, so the content stays in place. ` +
              'Move one of them out, or send the content to another target.'
          : `<TeleportOrigin> in ${describeOwner(instance)} has no "to", so its content shows nowhere. ` +
            'Name a target, or set "disabled".'),
    )
  }

  return () => {
    slot.value = slots.default
    if (!props.preserve) return staysHere() && renderSlot()

    // With `preserve`, this component renders the content, and Vue's Teleport moves its DOM to the holder.
    // Teleport needs a `to` even while disabled, so a detached element serves until a target supplies one.
    if (isActive.value && staysHere()) holder.value ||= document.createElement('div')
    const teleportProps: TeleportProps = { to: holder.value, disabled: !!staysHere() }
    return holder.value && h(Teleport, teleportProps, [renderSlot()])
  }
}

/**
 * Sends its slot to the `TeleportTarget` named by `to`.
 * @example <TeleportOrigin to="toolbar"><button @click="save">Save</button></TeleportOrigin>
 */
export const TeleportOrigin = /* @__PURE__ */ defineComponent({
  name: 'TeleportOrigin',
  props: originProps,
  setup: (props, context) => setUpOrigin(props, context),
})

// Made in a function, because a bundler keeps an unused spread that stands at the top level.
/** A `TeleportOrigin` that also has portal-vue's props. */
export const Portal = /* @__PURE__ */ (() =>
  defineComponent({
    name: 'Portal',
    props: {
      ...originProps,
      /** Stands for this portal in its target's `change` event. */
      name: [String, Symbol] as PropType<string | symbol>,
      /** Passed to the slot while `disabled`, when no target gives it any. */
      slotProps: Object,
    },
    setup: (props, context) => setUpOrigin(props, context),
  }))()
