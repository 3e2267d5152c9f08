import { holes } from '../../../../protocol/src/holes.js'
import { viewFeature } from './state.js'

/** Gives templates the guards for styles, and for tags and attributes that are known only at run time. */
export const installGuards = viewFeature('guards', (runtime) => {
  Object.assign(runtime.templates.holes, holes)
})
