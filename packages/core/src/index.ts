import { development, features } from './entries/features.js'
import { installStores } from './features/pinia/install.js'
import type { LiVueApi } from './kernel/api.js'
import { launch } from './kernel/launch.js'

export type { LiVueApi }
export type { LiVueError } from './kernel/errors.js'
export type { LivueHelper } from './kernel/helper.js'

// An application's own bundle has Pinia from the start, so that its `LiVue.setup` can count on it.
const LiVue: LiVueApi = launch([...features, development, installStores])
export default LiVue
