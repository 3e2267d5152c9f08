// livue.esm.js: one module, for a Laravel page whose import map supplies `vue`.
import { features } from './features.js'
import { laravelApi } from '../compat/laravel/api.js'
import { installComposition } from '../features/composition.js'
import { installRegions } from '../compat/html/region.js'
import { installListeners } from '../features/listeners.js'
import { installForms } from '../features/forms/forms.js'
import { installStores } from '../features/pinia/install.js'
import { installGuards } from '../features/view-features/guards.js'
import { launch } from '../kernel/launch.js'

export default launch([
  ...features,
  installRegions,
  installListeners,
  installForms,
  installGuards,
  installComposition,
  installStores,
  laravelApi,
])
