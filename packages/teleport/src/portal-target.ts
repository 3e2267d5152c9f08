import { Comment, Fragment, defineComponent, h, isVNode, nextTick, shallowRef, watch } from 'vue'
import type { SlotsType, VNode } from 'vue'
import { useTarget } from './target.js'
import { withoutComments } from './vue-internals.js'
import type { TeleportContent } from './wormhole.js'

export interface PortalChange {
  hasContent: boolean
  /** The `name` of each portal on show, or a number for one that has none. */
  sources: (string | symbol | number)[]
}

/** Runs the slots of the components among these nodes, and discards what they give. */
function runNestedSlots(nodes: unknown): void {
  for (const { children } of [nodes].flat().filter(isVNode)) {
    if (Array.isArray(children)) runNestedSlots(children)
    else if (children instanceof Object) {
      for (const slot of Object.values(children)) {
        try {
          if (typeof slot === 'function') runNestedSlots(slot({}))
        } catch {
          // It needs props that only its own component can give.
        }
      }
    }
  }
}

/**
 * A default slot either arranges the contents or is a placeholder, and Vue does not say whether a
 * slot takes a parameter. The result runs the slot, and gives nothing for a filled
 * target's placeholder, which never reads its list.
 */
function useArrangement(): (
  slot: (contents: TeleportContent[]) => VNode[],
  contents: TeleportContent[],
  isFilled: boolean,
) => VNode[] | undefined {
  let readsList = false
  return (slot, contents, isFilled) => {
    const nodes = slot(
      new Proxy(contents, {
        get(list, key) {
          readsList = true
          return Reflect.get(list, key)
        },
      }),
    )
    if (!isFilled) return nodes
    if (!readsList) runNestedSlots(nodes)
    // Behind a false `v-if`, it has had no chance to read.
    const kept = withoutComments(nodes)!
    const isSwitchedOff = kept.length > 0 && kept.every(({ type }) => type === Comment)
    return readsList || isSwitchedOff ? nodes : undefined
  }
}

/**
 * A `TeleportTarget` that also has portal-vue's placeholder, `#wrapper` slot and `change` event.
 * @example <PortalTarget name="toolbar"><p>No actions</p></PortalTarget>
 */
export const PortalTarget = /* @__PURE__ */ defineComponent({
  name: 'PortalTarget',
  props: {
    name: String,
    /** Passed to each portal's slot. */
    slotProps: Object,
    /** Gives each portal a wrapper of its own for as long as it shows. */
    multiple: Boolean,
  },
  emits: { change: (_change: PortalChange) => true },
  slots: Object as SlotsType<{
    default?: (contents: TeleportContent[]) => VNode[]
    wrapper?: (nodes: VNode[]) => VNode[]
    fallback?: () => VNode[]
  }>,
  setup(props, { slots, emit }) {
    const origins = useTarget(props)
    const arrange = useArrangement()
    watch(
      () => origins().map((origin) => origin.props.name ?? origin.content!.key),
      (sources, before) => {
        if (sources.length !== before.length || sources.some((source, index) => source !== before[index]))
          emit('change', { hasContent: sources.length > 0, sources })
      },
      { flush: 'post' },
    )

    // A portal leaves at once, and the one that replaces it joins later in the same tick.
    const hadContent = shallowRef(false)
    const noteContent = () => (hadContent.value = origins().length > 0)
    watch(
      () => origins().length > 0,
      (hasContent) => (hasContent ? noteContent() : nextTick(noteContent)),
    )

    // Keyed by position, a wrapper outlives its portal, and a Transition in it sees the next one come.
    const wrap = (node: VNode, index: number): VNode =>
      slots.wrapper ? h(Fragment, { key: props.multiple ? node.key! : index }, slots.wrapper([node])) : node
    return () => {
      const contents = origins().map((origin) => origin.content!)
      const nodes: VNode[] = contents.map((content) => h(content, { key: content.key }))
      if (!nodes[0] && slots.wrapper && !props.multiple && hadContent.value) nodes.push(h(Comment))
      const arranged = slots.default && arrange(slots.default, contents, nodes.length > 0)
      return [arranged ?? nodes.map(wrap), !nodes[0] && slots.fallback?.()]
    }
  },
})
