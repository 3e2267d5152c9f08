import type { Component, Runtime } from '../../kernel/types.js'
import '../../../../protocol/src/wire/tab-sync.js'
import { onMemo } from '../../support/memo.js'

export function tabSync(runtime: Runtime): void {
  const joined = new WeakSet<Component>()
  onMemo(runtime, (component, memo) => {
    if (!memo.tabSync?.enabled || joined.has(component)) return
    joined.add(component)
    // Read before the import, so that what changes while the code loads is still sent.
    const first = component.confirmed.value
    import('./tab-channel.js')
      .then(({ join }) => join(component, first))
      .catch((error: unknown) => runtime.report(error, component))
  })
}
