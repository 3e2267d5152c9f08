import { parseDocument } from '../../../kernel/dom/browser.js'
import { metaContent } from '../../../kernel/transport.js'
import { csrf } from './index.js'

/** What a refresh found, for a page whose own meta tag is missing. */
let refreshed: string | undefined

export async function tokenHeaders(): Promise<Record<string, string>> {
  const token = (await csrf.customTokenGetter?.()) || metaContent(csrf.metaName) || refreshed
  if (token) return { [csrf.headerName]: token }
  const cookie = `; ${document.cookie}`.split(`; ${csrf.cookieName}=`)[1]?.split(';')[0]
  if (!cookie) return {}
  // Laravel encrypts this cookie, and decrypts it only from its own header.
  return { [csrf.headerName]: decodeURIComponent(cookie), 'X-XSRF-TOKEN': decodeURIComponent(cookie) }
}

/** Loads the page again for its token. That renews a token cookie too. */
export async function refreshToken(signal: AbortSignal): Promise<void> {
  const response = await fetch(location.href, { signal, cache: 'no-store', headers: { Accept: 'text/html' } })
  const metaIn = (page: Document) => page.querySelector<HTMLMetaElement>(`meta[name="${csrf.metaName}"]`)
  refreshed = metaIn(parseDocument(await response.text()))?.content
  if (refreshed) metaIn(document)?.setAttribute('content', refreshed)
}
