import { CLOSING, OUTCOME_UNKNOWN, OUTCOME_UNKNOWN_MESSAGE } from '../../../../protocol/src/wire/once.js'
import { LiVueError } from '../../kernel/errors.js'

// Only a failure that certainly changed nothing advises another try.
export const DEFAULT_TEXTS = {
  failed: 'Something went wrong. Your last action may not have been completed.',
  unknown: OUTCOME_UNKNOWN_MESSAGE,
  offline: 'You are offline, so that was not done. Try again when you are back online.',
  unreachable: 'The connection to the server was lost. Your last action may not have been completed.',
  busy: 'The server could not take that just now. Try again in a moment.',
  forbidden: 'You are not allowed to do that.',
  refused: 'The server did not accept that.',
  expired: 'This page has expired. Copy anything that you have not saved, then reload it.',
  unsent:
    'Your changes are not saved yet. Keep this page open: they will be sent when the connection is back.',
  reconnecting: 'The connection to the server was lost. Reconnecting…',
  dismiss: 'Dismiss',
  reload: 'Reload',
}

/** The value of a notice's `data-livue-notice` attribute. */
export type NoticeKind = Exclude<keyof typeof DEFAULT_TEXTS, 'dismiss' | 'reload'>

type Text = string | ((error?: unknown) => string)

/** Texts by kind of notice, by button, or by an error's `code`. */
export type NoticeTexts = { [Name in keyof typeof DEFAULT_TEXTS]?: Text } & Record<string, Text>

/** LiVue's own codes. Their messages are written for developers. */
const OWN_CODE =
  /^(action|asset|attribute|component|composable|csp|files|limit|reply|request|script|server|snapshot|state|store|stream|upload|view)\./

/** Whether the same request may well succeed later. */
export function isTemporary(error: unknown): boolean {
  if (!(error instanceof LiVueError)) return false
  const { code, status = 0 } = error
  return ['network', 'timeout', OUTCOME_UNKNOWN].includes(code) || [408, 429, 502, 503, 504].includes(status)
}

export function kindOf(error: unknown): NoticeKind {
  if (!(error instanceof LiVueError)) return 'failed'
  const { code, status = 0 } = error
  if (code === OUTCOME_UNKNOWN) return 'unknown'
  if (code === CLOSING || code === 'store.unavailable' || status === 429) return 'busy'
  if (status === 401 || status === 419 || /^snapshot\.|^component\.unknown|^asset\.outdated/.test(code))
    return 'expired'
  if (isTemporary(error) || code === 'stream.interrupted') return 'unreachable'
  if (status === 403) return 'forbidden'
  return status >= 400 && status < 500 && !code.startsWith('limit.') ? 'refused' : 'failed'
}

/** The message of a failed validation, or of a refusal with the application's own code. Both are meant for users. */
export function messageForUser(error: unknown): string | undefined {
  if (!(error instanceof LiVueError) || !error.status || error.status >= 500) return undefined
  // In development, the server puts the component's name first.
  return error.errors || !OWN_CODE.test(error.code) ? error.message.replace(/^<[^>]+>: /, '') : undefined
}
