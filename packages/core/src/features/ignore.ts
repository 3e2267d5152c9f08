import type { ObjectDirective } from 'vue'
import type { Runtime } from '../kernel/types.js'
import { keepChildren } from '../kernel/vue-internals.js'
import { ownedState } from '../support/owned-state.js'

/** Elements whose content Vue has rendered once and no longer touches. */
export const ignoredOf = ownedState((_runtime: Runtime) => new WeakSet<Element>())

const ignoreDirective = (ignored: WeakSet<Element>): ObjectDirective<Element> => ({
  created: (element, { modifiers }) => modifiers.self || ignored.add(element),
  // Copies the old vnode's props and children to the new one, so that Vue's diff finds no change.
  beforeUpdate(_, { modifiers }, vnode, previous) {
    const { props } = previous
    if (!modifiers.children && vnode.props && vnode.props !== props) {
      for (const name in vnode.props) delete vnode.props[name]
      Object.assign(vnode.props, props)
    }
    if (!modifiers.self) keepChildren(vnode, previous)
  },
})

/** `v-ignore`, and the count of server renders that `v-replace` is keyed by. */
export function ignore(runtime: Runtime): void {
  runtime.directives.ignore = ignoreDirective(ignoredOf(runtime))
  runtime.hooks.on('reply:received', ({ component, reply }) => {
    if (reply.view ?? reply.html ?? reply.fragments) component.provided.$renders = component.revision
  })
}
