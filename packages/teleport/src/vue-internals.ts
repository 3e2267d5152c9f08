// Every use of Vue's private API in this package. Vue's documentation promises none of it, so read
// this file first when a new release of Vue breaks a test.
import { Comment, getCurrentInstance } from 'vue'
import type { ComponentInternalInstance, VNode } from 'vue'

/** @internal */
export type Instance = ComponentInternalInstance & { provides: object }

/** @internal The component that is being set up or rendered. The public API gives no handle on its ancestors' state. */
export const currentInstance = getCurrentInstance as () => Instance

/** @internal A number that is unique across apps. `useId()` is unique within one app only. */
export const idOf = (instance: Instance): number => instance.uid

/** @internal Vue 3.6 gives `parent` a wider type, to allow Vapor components. They have the fields that are read here. */
const parentOf = (instance: Instance) => instance.parent as Instance | null

/** @internal Whether the component or one of its ancestors matches. */
export const isWithin = (
  instance: Instance | null | undefined,
  matches: (ancestor: Instance) => boolean,
): boolean | null | undefined => instance && (matches(instance) || isWithin(parentOf(instance), matches))

/** @internal `onDeactivated` does not fire for a component that mounts inside an already deactivated KeepAlive child. */
export const isDeactivated = (instance: Instance) => isWithin(instance, (ancestor) => ancestor.isDeactivated)

/**
 * Makes the children of the component being rendered inject from `source`, and resolve components
 * and directives in its app. Publicly, both come only from the parent chain.
 * @internal
 */
export function adoptContext(source: Instance): void {
  const instance = currentInstance()
  instance.provides = source.provides
  instance.appContext = source.appContext
}

/** @internal Names the nearest ancestor that the application wrote, for warnings. `<script setup>` puts its name in `__name`. */
export function describeOwner(instance: Instance): string {
  for (let ancestor = parentOf(instance); ancestor; ancestor = parentOf(ancestor)) {
    const name = ancestor.type.name ?? ancestor.type.__name
    if (name && !/^(Teleport|BaseTransition|Transition|KeepAlive|(content|Portal|PortalTarget)$)/.test(name))
      return `<${name}>`
  }
  return 'an unnamed component'
}

/**
 * Removes a template's comments, which development builds keep and which would count as content.
 * The comment that stands for a false `v-if` stays, as in production. Only its text identifies it.
 * @internal
 */
export const withoutComments = (nodes: VNode[] | undefined): VNode[] | undefined =>
  nodes?.filter((node) => node.type !== Comment || !node.children || node.children === 'v-if')
