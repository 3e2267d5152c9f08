import { SERVED } from './syntax/nodes.js'

/**
 * Matches compiled code that needs the browser's form features. The browser loads them before it runs such
 * code, and the server has them preloaded. A false match costs only that download.
 */
export const FORM_CODE = new RegExp(`vModel|onUpdate:|${SERVED}|confirm-leave|focus-invalid|hasUnsaved`)
