/** The attributes of a `<script>`, which has `src`, or of a stylesheet's `<link>`, which has `href`. */
export type Asset = Record<string, string>

declare module '../wire.js' {
  interface Reply {
    /** What must be loaded before this reply is shown. */
    assets?: Asset[]
  }
}
