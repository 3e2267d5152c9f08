import type { Runtime } from '../kernel/types.js'
import { ownedState } from './owned-state.js'

/** The rows that `v-sort` is moving. The `repair` feature leaves them where they are. */
export const heldRowsOf = ownedState((_runtime: Runtime) => new Set<Node>())
