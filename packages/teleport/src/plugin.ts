import type { ObjectPlugin } from 'vue'
import { assertWormhole } from './diagnostics.js'
import { Portal, TeleportOrigin } from './origin.js'
import { PortalTarget } from './portal-target.js'
import { TeleportTarget } from './target.js'
import { wormholeKey, type Wormhole } from './wormhole.js'

export interface TeleportPluginOptions {
  /** The app's namespace. By default all apps on the page share one. */
  wormhole?: Wormhole
  /** Other names for `Portal` and `PortalTarget`. With `false`, that one is not registered. */
  portalName?: string | false
  portalTargetName?: string | false
}

/** Registers `TeleportOrigin`, `TeleportTarget`, `Portal` and `PortalTarget`. */
export const TeleportPlugin: ObjectPlugin<[options?: TeleportPluginOptions]> = {
  install(app, { wormhole, portalName = 'Portal', portalTargetName = 'PortalTarget' } = {}) {
    if (wormhole !== undefined) {
      assertWormhole(wormhole, 'The "wormhole" option of TeleportPlugin')
      app.provide(wormholeKey, wormhole)
    }
    app.component('TeleportOrigin', TeleportOrigin).component('TeleportTarget', TeleportTarget)
    if (portalName) app.component(portalName, Portal)
    if (portalTargetName) app.component(portalTargetName, PortalTarget)
  },
}

declare module 'vue' {
  interface GlobalComponents {
    TeleportOrigin: typeof TeleportOrigin
    TeleportTarget: typeof TeleportTarget
    Portal: typeof Portal
    PortalTarget: typeof PortalTarget
  }
}
