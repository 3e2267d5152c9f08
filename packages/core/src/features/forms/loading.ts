import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'

/** `isNeeded` outlasts a failed download, so that the next reply tries again. */
export const formLoadingOf = ownedState((_runtime: Runtime) => ({ isNeeded: false, isInstalled: false }))
