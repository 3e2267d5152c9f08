import type { ObjectPlugin } from 'vue'
import { assertWormhole } from './diagnostics.js'
import { TeleportOrigin } from './origin.js'
import { TeleportTarget } from './target.js'
import { wormholeKey, type Wormhole } from './wormhole.js'

export interface TeleportPluginOptions {
  /** The app's namespace. By default all apps on the page share one. */
  wormhole?: Wormhole
}

/** Registers `TeleportOrigin` and `TeleportTarget`, also under the names `Portal` and `PortalTarget`. */
export const TeleportPlugin: ObjectPlugin<[options?: TeleportPluginOptions]> = {
  install(app, { wormhole } = {}) {
    if (wormhole !== undefined) {
      assertWormhole(wormhole, 'The "wormhole" option of TeleportPlugin')
      app.provide(wormholeKey, wormhole)
    }
    app.component('TeleportOrigin', TeleportOrigin).component('Portal', TeleportOrigin)
    app.component('TeleportTarget', TeleportTarget).component('PortalTarget', TeleportTarget)
  },
}

declare module 'vue' {
  interface GlobalComponents {
    TeleportOrigin: typeof TeleportOrigin
    TeleportTarget: typeof TeleportTarget
    Portal: typeof TeleportOrigin
    PortalTarget: typeof TeleportTarget
  }
}
