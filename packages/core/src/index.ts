import { laravelApi } from './compat/laravel/api.js'
import { asyncComponents, development, features } from './entries/features.js'
import { installRegions } from './compat/html/region.js'
import { installListeners } from './features/listeners.js'
import { installForms } from './features/forms/forms.js'
import { installGuards } from './features/view-features/guards.js'
import { outdatedBuild } from './features/outdated-build.js'
import { installStores } from './features/pinia/install.js'
import type { LiVueApi } from './kernel/api.js'
import { launch } from './kernel/launch.js'

export type { LiVueApi }
export type { LiVueError } from './kernel/errors.js'
export type { LivueHelper } from './kernel/helper.js'

// An application's own bundle has the view features and Pinia from the start, so that its own code can count on them.
const LiVue: LiVueApi = launch([
  ...features,
  asyncComponents,
  development,
  installRegions,
  installListeners,
  installForms,
  installGuards,
  installStores,
  outdatedBuild,
  laravelApi,
])
export default LiVue
