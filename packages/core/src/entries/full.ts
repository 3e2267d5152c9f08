// livue.js: one file, for any server.
import { features } from './features.js'
import { componentTemplates } from '../compat/html/component-template.js'
import { laravelApi } from '../compat/laravel/api.js'
import { installComposition } from '../features/composition.js'
import { installForms } from '../features/forms/forms.js'
import { installGuards } from '../features/view-features/guards.js'
import { launchStandalone } from './standalone.js'

launchStandalone([
  ...features,
  installForms,
  installGuards,
  installComposition,
  componentTemplates,
  laravelApi,
])
