export interface Redirect {
  url: string
  /** Visit it without a full load. */
  navigate: boolean
}

declare module '../wire.js' {
  interface Reply {
    redirect?: Redirect
  }
}

export const VisitHeader = {
  /** On every in-app visit. */
  navigate: 'X-LiVue-Navigate',
  prefetch: 'X-LiVue-Prefetch',
  /** On the answer: the nonce that marks the page's own scripts. Markup cannot forge a header. */
  nonce: 'LiVue-Nonce',
  /** On the answer: a keyed hash of who it was rendered for. */
  owner: 'LiVue-Owner',
} as const
