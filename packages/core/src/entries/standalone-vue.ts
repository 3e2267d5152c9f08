// Vue as the standalone scripts have it. They make no use of hydration or custom elements, which weigh 4 kB.
export * from 'vue'

function leftOut(): never {
  throw new Error(
    "[LiVue] This script's Vue has no hydration or custom elements. Bundle your own: see customVue.",
  )
}

export {
  leftOut as VueElement,
  leftOut as createHydrationRenderer,
  leftOut as createSSRApp,
  leftOut as defineCustomElement,
  leftOut as defineSSRCustomElement,
  leftOut as hydrate,
  leftOut as hydrateOnIdle,
  leftOut as hydrateOnInteraction,
  leftOut as hydrateOnMediaQuery,
  leftOut as hydrateOnVisible,
}
