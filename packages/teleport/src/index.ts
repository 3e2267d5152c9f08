export { createPortalTarget, type PortalTargetOptions } from './create-portal-target.js'
export { TeleportOrigin, TeleportOrigin as Portal } from './origin.js'
export { TeleportPlugin, type TeleportPluginOptions } from './plugin.js'
export { TeleportTarget, TeleportTarget as PortalTarget } from './target.js'
export {
  createWormhole,
  provideWormhole,
  useWormhole,
  type TeleportContent,
  type Wormhole,
} from './wormhole.js'
