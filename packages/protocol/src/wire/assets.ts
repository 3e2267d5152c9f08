/** The attributes of a `<script>`, which has `src`, or of a stylesheet's `<link>`, which has `href`. */
export type Asset = Record<string, string>

/** On the script of a view's imports: the address of the runtime that it was built with. */
export const NEEDED_RUNTIME = 'data-livue-runtime'

/** The name of a `<meta>` that holds an address which answers 204 while the page's build is deployed, and then 404. */
export const BUILD_META = 'livue-build'

/** The code of the failure that expires a page whose build a deploy has replaced. */
export const OUTDATED = 'asset.outdated'

declare module '../wire.js' {
  interface Reply {
    /** What must be loaded before this reply is shown. */
    assets?: Asset[]
  }
}

/** The browser global in which each view's imports module puts its values, under its id. */
export const IMPORTS = '__livueImports'
