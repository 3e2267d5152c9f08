import type { WireValue } from './wire.js'

const INERT_URL = 'about:invalid'

/** Browsers skip control characters and spaces while they read a scheme. */
// oxlint-disable-next-line no-control-regex
const IGNORED_IN_SCHEME = /[\u0000- ]/g

function inertIf(scheme: RegExp): (url: unknown) => unknown {
  return (url) =>
    // oxlint-disable-next-line typescript/no-base-to-string -- the DOM turns any value into a string this way
    url != null && scheme.test(String(url).replace(IGNORED_IN_SCHEME, '')) ? INERT_URL : url
}

/** How compiled templates read their holes. The browser and the server's first render use the same functions. */
export const holes = {
  data: (value: WireValue): unknown => (typeof value === 'object' && value && 'd' in value ? value.d : value),
  url: inertIf(/^(javascript|vbscript):/i),
  /** For URLs that load a document, where `data:` can carry a script too. */
  frameUrl: inertIf(/^(javascript|vbscript|data):/i),
  /** For SVG animations, whose values are lists that can set a link. */
  urlList: inertIf(/(^|;)(javascript|vbscript):/i),
}
