// In `livue.js`, the build puts `load-file.ts` in this module's place.
import type { Runtime } from '../../kernel/types.js'

export const loadSort = (_runtime: Runtime): Promise<typeof import('./directives.js')> =>
  import('./directives.js')
