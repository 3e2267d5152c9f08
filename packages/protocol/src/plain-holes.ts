import type { WireValue } from './wire.js'

export const INERT_URL = 'about:invalid'

/** Browsers skip control characters and spaces while they read a scheme. */
// oxlint-disable-next-line no-control-regex
const IGNORED_IN_SCHEME = /[\u0000- ]/g

export function inertIf(scheme: RegExp): (url: unknown) => unknown {
  return (url) =>
    // oxlint-disable-next-line typescript/no-base-to-string -- the DOM turns any value into a string this way
    url != null && scheme.test(String(url).replace(IGNORED_IN_SCHEME, '')) ? INERT_URL : url
}

/** The part of `holes` that most templates use. The injected script loads the rest on demand. */
export const plainHoles = {
  data: (value: WireValue): unknown => (typeof value === 'object' && value && 'd' in value ? value.d : value),
  url: inertIf(/^(javascript|vbscript):/i),
  /** For URLs that load a document, where `data:` can carry a script too. */
  frameUrl: inertIf(/^(javascript|vbscript|data):/i),
  /** For the `src` of a component, which may show an image or a frame. */
  passedUrl: inertIf(/^((javascript|vbscript):|data:(?!image\/)[^,;]*(html|xml|xsl|script))/i),
}
