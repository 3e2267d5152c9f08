export interface LazyMemo {
  /** Load once the page has started, and do not wait for the viewport. */
  onLoad: boolean
  /** The props, encrypted. Only a placeholder has them; Laravel keeps `lazy` on the loaded component. */
  props?: string
}

declare module '../wire.js' {
  interface Memo {
    lazy?: LazyMemo
  }
}
