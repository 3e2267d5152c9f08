import type { Feature } from '../kernel/app.js'
import { earlyEvents } from './early-events.js'
import { runtimeScripts } from './runtime-scripts/index.js'
import { callModes } from './call-modes.js'
import { children } from './children/index.js'
import { assets } from './assets.js'
import { composables } from './composables.js'
import { compression } from './compression.js'
import { computed } from './computed/index.js'
import { confirm } from './confirm.js'
import { cookies } from './cookies.js'
import { development } from './development/index.js'
import { dirty } from './dirty.js'
import { downloads } from './downloads.js'
import { embedding } from './embedding/index.js'
import { errorBoundary } from './error-boundary.js'
import { events } from './events.js'
import { temporaryFiles } from './temporary-files/index.js'
import { flash } from './flash/index.js'
import { fragments } from './fragments/index.js'
import { routes } from './routes/index.js'
import { island } from './island.js'
import { lazy } from './lazy.js'
import { live } from './live/index.js'
import { navigation } from './navigation.js'
import { observers } from './observers.js'
import { onceOnly } from './once/index.js'
import { shutdown } from './shutdown.js'
import { outsideRegions } from './outside-regions.js'
import { pageComponents } from './pages/index.js'
import { pagination } from './pagination/index.js'
import { rateLimit } from './rate-limit.js'
import { redirect } from './redirect.js'
import { session } from './session/index.js'
import { store } from './store/index.js'
import { piniaStores } from './pinia/index.js'
import { streaming } from './streaming.js'
import { timing } from './timing.js'
import { mistakes } from './mistakes.js'
import { unexposed } from './unexposed.js'
import { uploads } from './uploads/index.js'
import { url } from './url/index.js'
import { validation } from './validation/index.js'
import { viewAssets } from './view-assets/index.js'

/** Every feature of the server, in the order they attach. */
export const features: Feature[] = [
  store,
  // Outermost, so that a refused call reaches no tracer, observer or error boundary.
  rateLimit,
  timing,
  shutdown,
  compression,
  onceOnly,
  pagination,
  observers,
  // In this order: a session key may name a @Url field, and a computed key either.
  url,
  session,
  computed,
  dirty,
  validation,
  pageComponents,
  assets,
  // Before `fragments`, which takes the root's template out of the view.
  viewAssets,
  // `lazy` ends a placeholder's mount and update, so `piniaStores` and `children` come before it.
  events,
  callModes,
  confirm,
  composables,
  island,
  piniaStores,
  children,
  lazy,
  routes,
  fragments,
  cookies,
  // Outside `redirect`, so that a refusal which redirects keeps its message.
  flash,
  redirect,
  navigation,
  // The boundary stands outside downloads, so that it catches one that fails while it is stored.
  errorBoundary,
  // Inside the boundary, so that an action whose error it catches sends no broadcast.
  live,
  temporaryFiles,
  uploads,
  downloads,
  streaming,
  embedding,
  development,
  unexposed,
  outsideRegions,
  mistakes,
  earlyEvents,
  runtimeScripts,
]
