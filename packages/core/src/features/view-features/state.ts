import type { ViewFeature } from '../../../../protocol/src/view-features.js'
import type { Feature, Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'

/** A feature stays `needed` after a failed download, so that the next reply tries again. */
export const viewFeaturesOf = ownedState((_runtime: Runtime) => ({
  needed: new Set<ViewFeature>(),
  installed: new Set<ViewFeature>(),
  /** The compiled templates whose text has been searched. */
  searched: new WeakSet<object>(),
}))

/** Makes a view feature that attaches once, however often it is asked to. */
export const viewFeature =
  (name: ViewFeature, feature: Feature): Feature =>
  (runtime) => {
    const { installed } = viewFeaturesOf(runtime)
    if (installed.has(name)) return
    installed.add(name)
    feature(runtime)
  }
