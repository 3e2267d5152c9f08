import { CSS_VARIABLE } from './css-variables.js'
import { SERVED } from './syntax/nodes.js'

/**
 * Browser features that only some views need, each with a pattern for the compiled code of those views. The
 * browser loads a feature before it runs such code, and the page preloads it. A false match costs only the download.
 */
const USED_BY = {
  forms: new RegExp(`vModel|onUpdate:|${SERVED}|confirm-leave|focus-invalid|hasUnsaved`),
  composition: /ChildTag|\$(slots|modelErrors)/,
  // A call to a member of `holes` that `plainHoles` lacks.
  guards: /\$\$h\.(?!(data|url|frameUrl|passedUrl)\b)/,
  'css-variables': new RegExp(CSS_VARIABLE),
  'component-numbers': /Modifiers"?: ?\{[^}]*number/,
  listeners: /livue-(on|init)\b/,
  region: /\bRegion\b/,
}

export type ViewFeature = keyof typeof USED_BY

export const VIEW_FEATURES = Object.keys(USED_BY) as ViewFeature[]

export const viewFeaturesIn = (code: string, among = VIEW_FEATURES): ViewFeature[] =>
  among.filter((name) => USED_BY[name].test(code))
