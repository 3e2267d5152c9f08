import type { ViewFeature } from '../../../../protocol/src/view-features.js'
import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'

/** A feature stays `needed` after a failed download, so that the next reply tries again. */
export const viewFeaturesOf = ownedState((_runtime: Runtime) => ({
  needed: new Set<ViewFeature>(),
  installed: new Set<ViewFeature>(),
}))
