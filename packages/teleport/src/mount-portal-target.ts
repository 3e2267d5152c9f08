import { createApp, h, onBeforeUnmount, onMounted, type App } from 'vue'
import { PortalTarget } from './portal-target.js'
import { currentInstance } from './vue-internals.js'
import { useWormhole, wormholeKey } from './wormhole.js'

/**
 * Shows a `PortalTarget` in place of an element's children, while the calling component is mounted.
 * @example mountPortalTarget({ name: 'account-menu' }, '#site-header')
 */
export function mountPortalTarget(
  props: InstanceType<typeof PortalTarget>['$props'],
  container: Element | string,
): void {
  if (!currentInstance())
    throw new Error("Call mountPortalTarget() in a component's setup. Elsewhere, use createPortalTarget().")
  const wormhole = useWormhole()
  let app: App | undefined
  onMounted(() => {
    const element = typeof container === 'string' ? document.querySelector(container) : container
    if (!element) {
      const selector = typeof container === 'string' ? ` matching "${container}"` : ''
      throw new Error(`mountPortalTarget() found no element${selector} for the target "${props.name}".`)
    }
    app = createApp(() => h(PortalTarget, props)).provide(wormholeKey, wormhole)
    app.mount(element)
  })
  onBeforeUnmount(() => app?.unmount())
}
