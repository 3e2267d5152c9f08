import type { Runtime } from '../../../kernel/types.js'
import { ownedState } from '../../../support/owned-state.js'
import { CSRF_COOKIE, CSRF_DEFAULTS } from '../../../kernel/csrf.js'
import type { CsrfConfig } from './types.js'

/** What `LiVue.configureCsrf` sets. It applies to Gale's magics only. */
export const csrfConfigOf = ownedState<Runtime, CsrfConfig>(() => ({
  ...CSRF_DEFAULTS,
  cookieName: CSRF_COOKIE,
}))
