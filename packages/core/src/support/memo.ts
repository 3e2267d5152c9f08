import type { Component, Runtime } from '../kernel/types.js'
import type { Memo } from '../../../protocol/src/wire.js'

/** Calls back with a component's first memo and each later one. */
export function onMemo(runtime: Runtime, listener: (component: Component, memo: Memo) => void): void {
  const tell = (component: Component): void => listener(component, component.memo.value)
  runtime.hooks.on('component:created', tell)
  runtime.hooks.on('reply:received', ({ component }) => component.revision > 1 && tell(component))
}
