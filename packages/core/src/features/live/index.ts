import { shallowReactive } from 'vue'
import type { Component, Runtime } from '../../kernel/types.js'
import type {} from '../../../../protocol/src/wire/live.js'
import { onMemo } from '../../support/memo.js'

declare module '../../kernel/helper.js' {
  interface LivueHelper {
    /** Whether this component is hearing its `@Live` and `@Presence` topics. */
    readonly connected: boolean
  }
}

export function live(runtime: Runtime): void {
  const connected = shallowReactive(new Set<Component | undefined>())
  runtime.hooks.on('helper:created', (component) =>
    Object.defineProperty(component.helper, 'connected', { get: () => connected.has(component.host) }),
  )
  onMemo(runtime, (component, memo) => {
    if (!memo.live) return
    import('./live-page.js')
      .then(({ follow }) => follow(component, connected))
      .catch((error: unknown) => runtime.report(error, component))
  })
}
