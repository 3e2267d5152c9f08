import { development, features } from './entries/features.js'
import { installForms } from './features/forms/forms.js'
import { installStores } from './features/pinia/install.js'
import type { LiVueApi } from './kernel/api.js'
import { launch } from './kernel/launch.js'

export type { LiVueApi }
export type { LiVueError } from './kernel/errors.js'
export type { LivueHelper } from './kernel/helper.js'

// An application's own bundle has forms and Pinia from the start, so that its own code can count on them.
const LiVue: LiVueApi = launch([...features, development, installForms, installStores])
export default LiVue
