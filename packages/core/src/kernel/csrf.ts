// Our server checks a request's origin and needs no CSRF token. Laravel and other servers need one.

/** Where the page keeps the token, and the header that sends it. */
export interface CsrfNames {
  headerName: string
  metaName: string
  /** A cookie to read if there is no other token. */
  cookieName?: string
}

export const CSRF_DEFAULTS: Readonly<CsrfNames> = { headerName: 'X-CSRF-TOKEN', metaName: 'csrf-token' }

/** The cookie in which Laravel keeps the token. Only Gale's magics read it. */
export const CSRF_COOKIE = 'XSRF-TOKEN'

export function csrfMeta({ metaName }: CsrfNames, page = document): HTMLMetaElement | null {
  return page.querySelector(`meta[name="${metaName}"]`)
}

/** The headers that carry the token, or none if the page has no token. */
export function csrfHeaders(names = CSRF_DEFAULTS, token = csrfMeta(names)?.content): Record<string, string> {
  const { headerName, cookieName } = names
  if (token) return { [headerName]: token }
  const cookie = cookieName && `; ${document.cookie}`.split(`; ${cookieName}=`)[1]?.split(';')[0]
  if (!cookie) return {}
  // Laravel encrypts this cookie, and decrypts the value only if it arrives in `X-XSRF-TOKEN`.
  return { [headerName]: decodeURIComponent(cookie), 'X-XSRF-TOKEN': decodeURIComponent(cookie) }
}
