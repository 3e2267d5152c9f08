import { effect, type DirectiveBinding, type ObjectDirective, type VNode } from 'vue'
import type { Runtime } from '../../kernel/types.js'
import { queuePostFlushCb } from '../../kernel/vue-internals.js'
import type { Control } from './field.js'

type Hook = 'created' | 'mounted' | 'beforeUpdate'

interface Follower {
  /** Vue's arguments at the last render. The binding's value is the getter. */
  binding: DirectiveBinding<() => unknown>
  vnode: VNode<Control, Control>
  /** What the getter gave last. */
  value: unknown
  isMounted: boolean
}

const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) || value instanceof Set ? [...value] : [value]

/** An object may have changed inside, so it never counts as the same. */
const areSame = (items: unknown[], before?: unknown[]): boolean =>
  items.length === before?.length &&
  items.every((item, index) => item === before[index] && !(item instanceof Object))

/**
 * Lets `v-model` take a getter in place of its value. Such controls follow the state in one effect, apart
 * from any render, so ticking one checkbox of a list does not render every row that is bound to that list.
 */
export function followGetters(
  runtime: Runtime,
  directive: ObjectDirective<Control>,
): ObjectDirective<Control> {
  const followers = new Map<Control, Follower>()
  /** The items that each bound value had when its controls were last set. */
  let shownItems = new Map<unknown, unknown[]>()

  function runHook(hook: Hook, control: Control, follower: Follower, value = follower.binding.value()): void {
    const { binding, vnode } = follower
    // As in Vue, there is no old value until the first update.
    const oldValue = hook === 'beforeUpdate' ? follower.value : undefined
    follower.value = value
    directive[hook]?.(control, { ...binding, value, oldValue }, vnode, vnode as never)
  }

  function follow(): void {
    const [before, changed] = [shownItems, new Set<unknown>()]
    shownItems = new Map()
    followers.forEach((follower, control) => {
      try {
        const value = follower.binding.value()
        if (!shownItems.has(value)) {
          const items = itemsOf(value)
          shownItems.set(value, items)
          if (!areSame(items, before.get(value))) changed.add(value)
        }
        if (!follower.isMounted) runHook('mounted', control, follower, value)
        else if (value !== follower.value || changed.has(value))
          runHook('beforeUpdate', control, follower, value)
        follower.isMounted = true
      } catch (error) {
        runtime.report(error, runtime.componentOf(follower.binding.instance))
      }
    })
  }

  // After the render, which may remove a control along with the state that it reads.
  const followSoon = (): void => queuePostFlushCb(runner)
  const runner = effect(follow, { scheduler: followSoon })

  // Vue adds a tick to the list as of its last update. That would drop an earlier tick of the same task,
  // such as one that is replayed at start-up. `input` comes before the `change` that Vue acts on.
  const catchUp = ({ target }: Event): void => {
    const control = target as Control
    const follower = followers.get(control)
    if (!follower) return
    const { checked } = control
    runHook('beforeUpdate', control, follower)
    control.checked = checked
  }
  addEventListener('input', catchUp, true)

  return {
    ...directive,
    created(control, binding, vnode, previous) {
      if (typeof binding.value !== 'function') return directive.created?.(control, binding, vnode, previous)
      const follower = { binding, vnode, value: undefined, isMounted: false }
      followers.set(control, follower)
      runHook('created', control, follower)
      followSoon()
    },
    mounted(control, binding, vnode, previous) {
      if (typeof binding.value !== 'function') directive.mounted?.(control, binding, vnode, previous)
    },
    beforeUpdate(control, binding, vnode, previous) {
      const follower = followers.get(control)
      if (!follower) return directive.beforeUpdate?.(control, binding, vnode, previous)
      runHook('beforeUpdate', control, Object.assign(follower, { binding, vnode }))
      // The effect has yet to read this getter.
      followSoon()
    },
    beforeUnmount(control, ...rest) {
      followers.delete(control)
      // Runs the effect again, so that it stops tracking this control's state.
      followSoon()
      directive.beforeUnmount?.(control, ...rest)
    },
  }
}
