import { csrfHeaders, csrfMeta } from '../../../kernel/csrf.js'
import { parseDocument } from '../../../kernel/dom/browser.js'
import type { Runtime } from '../../../kernel/types.js'
import { ownedState } from '../../../support/owned-state.js'
import { csrfConfigOf } from './csrf-config.js'

/** The token from the last refresh, for a page that has no meta tag to keep it in. */
const refreshedOf = ownedState<Runtime, { token?: string }>(() => ({}))

/** The CSRF headers as `LiVue.configureCsrf` has set them up. */
export async function configuredCsrfHeaders(runtime: Runtime): Promise<Record<string, string>> {
  const config = csrfConfigOf(runtime)
  const token =
    (await config.customTokenGetter?.()) || csrfMeta(config)?.content || refreshedOf(runtime).token
  return csrfHeaders(config, token)
}

/** Fetches the page again to get a new token. The response also renews a token cookie. */
export async function refreshToken(runtime: Runtime, signal: AbortSignal): Promise<void> {
  const config = csrfConfigOf(runtime)
  const response = await fetch(location.href, { signal, cache: 'no-store', headers: { Accept: 'text/html' } })
  const token = csrfMeta(config, parseDocument(await response.text()))?.content
  refreshedOf(runtime).token = token
  if (token) csrfMeta(config)?.setAttribute('content', token)
}
