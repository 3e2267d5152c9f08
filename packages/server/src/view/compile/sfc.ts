import type * as Sfc from 'vue/compiler-sfc'
import { loadSfc } from '../../deferred.js'

/**
 * Vue's compiler for single-file components. It brings Babel and PostCSS, so it is loaded only
 * when a view has a block for it.
 */
export const sfc = (): typeof Sfc => loadSfc()
