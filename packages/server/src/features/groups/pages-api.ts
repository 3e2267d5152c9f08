export type { Messages, Rules } from '../validation/check.js'
export { Validate, type ValidateOptions, type ValidationOptions } from '../validation/index.js'
