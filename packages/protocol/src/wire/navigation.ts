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
  /** On a visit whose runtime can follow a `location` answer. */
  follows: 'X-LiVue-Follows',
  /** On a 204 that stands for a redirect to an address with a `#`, which `fetch` would hide. */
  location: 'LiVue-Location',
  /** On the answer: the nonce that marks the page's own scripts. Markup cannot forge a header. */
  nonce: 'LiVue-Nonce',
  /** On the answer: the cookies whose flash messages the page holds, to be deleted once it is shown. */
  flash: 'LiVue-Flash',
  /** On the answer: a keyed hash of who it was rendered for, the same as a snapshot's `owner`. */
  owner: 'LiVue-Owner',
} as const
