import { Teleport, createApp, h } from 'vue'
import { assertWormhole } from './diagnostics.js'
import { TeleportTarget } from './target.js'
import { defaultWormhole, wormholeKey, type Wormhole } from './wormhole.js'

export interface PortalTargetOptions {
  name: string
  /** Passed to each origin's slot. Use a reactive object for values that change. */
  slotProps?: Record<string, unknown>
  /** By default, the wormhole that all apps on the page share. */
  wormhole?: Wormhole
}

/**
 * Renders a target after the children of an element outside the app. Returns a function that removes it.
 * @example const remove = createPortalTarget('#site-header', { name: 'account-menu' })
 */
export function createPortalTarget(container: Element | string, options: PortalTargetOptions): () => void {
  if (!options?.name) {
    throw new TypeError(
      'createPortalTarget() needs a name: createPortalTarget(element, { name: "toolbar" }).',
    )
  }
  const { name, slotProps, wormhole = defaultWormhole } = options
  assertWormhole(wormhole, 'The "wormhole" option of createPortalTarget()')
  const element = typeof container === 'string' ? document.querySelector(container) : container
  if (!element) {
    const selector = typeof container === 'string' ? ` matching "${container}"` : ''
    throw new Error(
      `createPortalTarget() found no element${selector} for the target "${name}". Call it once the element exists.`,
    )
  }

  // Mounting on the element itself would erase its children.
  const app = createApp(() => h(Teleport, { to: element }, [h(TeleportTarget, { name, slotProps })]))
  app.provide(wormholeKey, wormhole).mount(document.createElement('div'))

  let isMounted = true
  return () => {
    if (isMounted) app.unmount()
    isMounted = false
  }
}
