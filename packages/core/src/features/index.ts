import type { Feature } from '../kernel/runtime.js'
import { actionTransitions } from './action-transitions.js'
import { assets } from './assets.js'
import { browserCode } from './browser-code.js'
import { callModes } from './call-modes.js'
import { children } from './children.js'
import { cloak } from './cloak.js'
import { composables } from './composables.js'
import { confirm } from './confirm.js'
import { controls } from './controls.js'
import { directives } from './directives/index.js'
import { dirty } from './dirty.js'
import { downloads } from './downloads.js'
import { errorBoundary } from './error-boundary.js'
import { errors } from './errors.js'
import { events } from './events.js'
import { expiry } from './expiry.js'
import { files } from './files/index.js'
import { fragments } from './fragments/index.js'
import { http } from './http/index.js'
import { ignore } from './ignore.js'
import { lazy } from './lazy/index.js'
import { listeners } from './listeners.js'
import { messages } from './messages/index.js'
import { model } from './model/index.js'
import { navigation } from './navigation/index.js'
import { plainHtml } from './plain/index.js'
import { plugins } from './plugins.js'
import { registry } from './registry/index.js'
import { retry } from './retry.js'
import { stores } from './stores/index.js'
import { streaming } from './streaming/index.js'
import { tabSync } from './tab-sync/index.js'
import { teleport } from './teleport.js'
import { title } from './title.js'
import { uploads } from './uploads/index.js'
import { url } from './url/index.js'
import { validation } from './validation.js'

/** It works only with our server, so `livue.js` goes without it. */
export { development } from './development/index.js'

/** Every other feature of the runtime, in the order they attach. */
export const features: Feature[] = [
  errors,
  model,
  controls,
  teleport,
  retry,
  expiry,
  assets,
  title,
  url,
  validation,
  // A call passes these in order: it waits for its component, is confirmed, then runs here or on the server.
  lazy,
  confirm,
  browserCode,
  callModes,
  events,
  dirty,
  composables,
  children,
  stores,
  tabSync,
  actionTransitions,
  plainHtml,
  listeners,
  ignore,
  http,
  registry,
  files,
  messages,
  fragments,
  navigation,
  directives,
  plugins,
  errorBoundary,
  uploads,
  downloads,
  streaming,
  cloak,
]
