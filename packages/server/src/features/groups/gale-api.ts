export { renderFragment } from '../fragments/find.js'
export { Fragment } from '../fragments/index.js'
export type { RouteHandler, RouteInput, RouteOptions } from '../http/index.js'
export type { PatchOptions, RouteReply } from '../http/reply.js'
