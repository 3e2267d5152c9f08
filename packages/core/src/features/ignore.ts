import { isVNode, type ObjectDirective } from 'vue'
import type { Runtime } from '../kernel/runtime.js'
import { KEPT } from '../kernel/view/vnodes.js'

/** Elements whose content Vue has rendered once and no longer touches. */
export const ignored = new WeakSet<Element>()

const directive: ObjectDirective<Element> = {
  created: (element, { modifiers }) => modifiers.self || ignored.add(element),
  // Vue compares the two vnodes next, and finds nothing to do.
  beforeUpdate(_, { modifiers }, vnode, { props, children, shapeFlag }) {
    if (!modifiers.children && vnode.props && vnode.props !== props) {
      for (const name in vnode.props) delete vnode.props[name]
      Object.assign(vnode.props, props)
    }
    if (modifiers.self) return
    for (const child of [children].flat()) if (isVNode(child)) Object.assign(child, { memo: KEPT })
    Object.assign(vnode, { children, shapeFlag })
  },
}

/** `v-ignore`, and the count of server renders that `v-replace` is keyed by. */
export function ignore(runtime: Runtime): void {
  runtime.directives.ignore = directive
  runtime.hooks.on('reply:received', ({ component, reply }) => {
    if (reply.view ?? reply.html ?? reply.fragments) component.provided.$renders = component.revision
  })
}
