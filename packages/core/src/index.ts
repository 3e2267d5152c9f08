import { features } from './features/index.js'
import type { LiVueApi } from './kernel/api.js'
import { launch } from './kernel/launch.js'

export type { LiVueApi }
export type { LiVueError } from './kernel/errors.js'
export type { LivueHelper } from './kernel/helper.js'

const LiVue: LiVueApi = launch(features)
export default LiVue
