export type { RedirectOptions } from '../redirect.js'
