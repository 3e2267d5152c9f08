import type { Feature } from '../kernel/types.js'
import { transition } from '../features/transition.js'
import { assets } from '../features/assets.js'
import { browserCode } from '../features/browser-code.js'
import { callModes } from '../features/call-modes.js'
import { children } from '../features/children.js'
import { cloak } from '../features/cloak.js'
import { composables } from '../features/composables.js'
import { configure } from '../features/configure.js'
import { earlySubmits } from '../features/early-submits.js'
import { safeguards } from '../features/safeguards/index.js'
import { confirm } from '../features/confirm.js'
import { directives } from '../features/directives/index.js'
import { dirty } from '../features/dirty.js'
import { downloads } from '../features/downloads.js'
import { errorBoundary } from '../features/error-boundary.js'
import { errors } from '../features/errors.js'
import { events } from '../features/events.js'
import { expiry } from '../features/expiry.js'
import { xConfirm } from '../compat/gale/x-confirm.js'
import { xFiles } from '../compat/gale/x-files/index.js'
import { flash } from '../features/flash.js'
import { fragments } from '../features/fragments/index.js'
import { magics } from '../compat/gale/magics/index.js'
import { ignore } from '../features/ignore.js'
import { lazy } from '../features/lazy.js'
import { live } from '../features/live/index.js'
import { xMessage } from '../compat/gale/x-message/index.js'
import { navigation } from '../features/navigation/index.js'
import { optimistic } from '../features/optimistic/index.js'
import { plainHtml } from '../compat/html/index.js'
import { plugins } from '../features/plugins.js'
import { namedComponents } from '../compat/gale/named-components/index.js'
import { repair } from '../features/repair/index.js'
import { retry } from '../features/retry.js'
import { piniaStores } from '../features/pinia/index.js'
import { streaming } from '../features/streaming/index.js'
import { tabSync } from '../features/tab-sync/index.js'
import { teleport } from '../features/teleport.js'
import { title } from '../features/title.js'
import { uploads } from '../features/uploads/index.js'
import { url } from '../features/url/index.js'
import { viewFeatures } from '../features/view-features/index.js'
import { validation } from '../features/validation.js'

// These work only with our server, so `livue.js` goes without them.
export { asyncComponents } from '../features/async-components/index.js'
export { development } from '../features/development/index.js'

/** Every other feature of the runtime, in the order they attach. */
export const features: Feature[] = [
  configure,
  safeguards,
  errors,
  earlySubmits,
  teleport,
  retry,
  expiry,
  assets,
  viewFeatures,
  repair,
  title,
  flash,
  url,
  validation,
  // A call passes these in order: it waits for its component, is confirmed, then runs here or on the server.
  lazy,
  confirm,
  browserCode,
  callModes,
  optimistic,
  events,
  dirty,
  composables,
  children,
  piniaStores,
  tabSync,
  live,
  transition,
  plainHtml,
  ignore,
  magics,
  namedComponents,
  xFiles,
  xMessage,
  fragments,
  navigation,
  directives,
  xConfirm,
  plugins,
  errorBoundary,
  uploads,
  downloads,
  streaming,
  cloak,
]
