import { holes } from '../../../../protocol/src/holes.js'
import type { Runtime } from '../../kernel/types.js'
import { viewFeaturesOf } from './state.js'

/** Gives templates the guards for styles, and for tags and attributes that are known only at run time. */
export function installGuards(runtime: Runtime): void {
  viewFeaturesOf(runtime).installed.add('guards')
  Object.assign(runtime.templates.holes, holes)
}
