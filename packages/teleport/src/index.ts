export { createPortalTarget, type PortalTargetOptions } from './create-portal-target.js'
export { mountPortalTarget } from './mount-portal-target.js'
export { Portal, TeleportOrigin } from './origin.js'
export { TeleportPlugin, TeleportPlugin as default, type TeleportPluginOptions } from './plugin.js'
export { PortalTarget } from './portal-target.js'
export { TeleportTarget } from './target.js'
export {
  createWormhole,
  provideWormhole,
  useWormhole,
  type TeleportContent,
  type Wormhole,
} from './wormhole.js'
