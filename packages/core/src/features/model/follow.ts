import { effect, stop, type DirectiveBinding, type ObjectDirective } from 'vue'
import type { ReactiveEffectRunner, VNode } from 'vue'
import { queuePostFlushCb } from '../../kernel/vue-internals.js'
import type { Control } from './field.js'

type Hook = 'created' | 'mounted' | 'beforeUpdate'

interface Follower {
  /** Vue's arguments at the last render. The binding's value is the getter. */
  binding: DirectiveBinding<() => unknown>
  vnode: VNode<Control, Control>
  hook: Hook
  value?: unknown
  runner?: ReactiveEffectRunner
}

/**
 * Lets `v-model` take a getter in place of its value. The control then follows the state in an effect of
 * its own, so ticking one checkbox of a list does not render every row that is bound to that list.
 */
export function followGetters(directive: ObjectDirective<Control>): ObjectDirective<Control> {
  const followers = new WeakMap<Control, Follower>()

  function runHook(control: Control, follower: Follower): void {
    const { binding, vnode, hook, value: oldValue } = follower
    const value = (follower.value = binding.value())
    // As in Vue, there is no old value until the first update.
    const given = { ...binding, value, oldValue: hook === 'beforeUpdate' ? oldValue : undefined }
    directive[hook]?.(control, given, vnode, vnode as never)
    follower.hook = 'beforeUpdate'
  }

  // Vue adds a tick to the list as of its last update. That would drop an earlier tick of the same task,
  // such as one that is replayed at start-up. `input` comes before the `change` that Vue acts on.
  const catchUp = ({ target }: Event): void => {
    const control = target as Control
    const runner = followers.get(control)?.runner
    if (!runner) return
    const { checked } = control
    runner()
    control.checked = checked
  }
  addEventListener('input', catchUp, true)

  const tracked =
    (hook: Hook) =>
    (
      control: Control,
      binding: DirectiveBinding,
      vnode: VNode<Control, Control>,
      previous: unknown,
    ): void => {
      if (typeof binding.value !== 'function')
        return directive[hook]?.(control, binding, vnode, previous as never)
      if (hook === 'created') followers.set(control, { binding, vnode, hook })
      const follower = followers.get(control)
      if (!follower) return
      Object.assign(follower, { binding, vnode, hook })
      if (hook === 'created') return runHook(control, follower)
      if (follower.runner) return follower.runner()
      // After the render, which may remove the control along with the state that it reads.
      const update = (): unknown => followers.has(control) && follower.runner?.()
      follower.runner = effect(() => runHook(control, follower), {
        scheduler: () => queuePostFlushCb(update),
      })
    }

  return {
    ...directive,
    created: tracked('created'),
    mounted: tracked('mounted'),
    beforeUpdate: tracked('beforeUpdate'),
    beforeUnmount(control, ...rest) {
      const runner = followers.get(control)?.runner
      if (runner) stop(runner)
      followers.delete(control)
      directive.beforeUnmount?.(control, ...rest)
    },
  }
}
