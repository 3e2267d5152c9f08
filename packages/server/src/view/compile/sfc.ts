import { createRequire } from 'node:module'
import type * as Sfc from 'vue/compiler-sfc'

/**
 * Vue's compiler for single-file components. It brings Babel and PostCSS, so it is loaded only
 * when a view has a block for it. `require` keeps compiling a view synchronous.
 */
export const sfc = (): typeof Sfc => createRequire(import.meta.url)('vue/compiler-sfc') as typeof Sfc
