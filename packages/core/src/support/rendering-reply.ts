import { nextTick } from 'vue'
import type { Component, Runtime } from '../kernel/types.js'
import { ownedState } from './owned-state.js'

const renderingOf = ownedState((_runtime: Runtime) => new Set<Component | undefined>())

/** Call once, for `isRenderingReply` to work. */
export function trackReplies(runtime: Runtime): void {
  const rendering = renderingOf(runtime)
  runtime.hooks.on('reply:received', ({ component }) => {
    if (component.revision === 1) return
    rendering.add(component)
    void nextTick(() => rendering.delete(component))
  })
}

/** In a directive's update hook: whether the server caused this render, as opposed to the user or a script. */
export const isRenderingReply = ({ runtime, host }: Component): boolean => renderingOf(runtime).has(host)
