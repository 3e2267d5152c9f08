import type { UploadPermit } from '../../../../protocol/src/wire/uploads.js'
import { LiVueError } from '../../errors.js'
import type { Exchange } from '../../kernel/exchange.js'
import type { Run } from '../../kernel/run.js'
import { readPath, toPath } from '../../support/paths.js'
import type { FileRules } from './rules.js'

const HOUR_MS = 3_600_000
const LIFETIME_HOURS = 24
const PURPOSE = 'upload-permit'
/** Version, the hour at which it expires, 1 for a field that holds a list, and the signature. */
const TOKEN = /^(1\.(\d+)\.([01]))\.(\w+)$/

const signedText = ({ identity }: Exchange, component: string, field: string, claims: string): string =>
  JSON.stringify([claims, component, field, identity ?? null])

/** A list is known by its default. Rows may have none, so a nested path with `maxFiles` is a list too. */
export function holdsList(run: Run, pattern: string, rules: FileRules): boolean {
  const [field = '', ...keys] = toPath(pattern)
  const firstRow = keys.map((key) => (key === '*' ? '0' : key))
  const initial = readPath(run.defaultOf(field), firstRow)
  return Array.isArray(initial) || (keys.length > 0 && rules.maxFiles < Infinity)
}

/**
 * A permit is issued only after `authorize()` has passed. The upload endpoint relies on that, and runs no
 * component code.
 */
export function issuePermit(run: Run, field: string, rules: FileRules): UploadPermit {
  const { keys, limits } = run.app
  const isList = holdsList(run, field, rules)
  // Rounded to the hour, so that an unchanged component has an unchanged snapshot.
  const expiry = Math.ceil(Date.now() / HOUR_MS) + LIFETIME_HOURS
  const claims = `1.${expiry}.${Number(isList)}`
  return {
    token: `${claims}.${keys.sign(PURPOSE, signedText(run.exchange, run.name, field, claims))}`,
    maxSize: Math.min(rules.maxSize, limits.uploadSize),
    maxFiles: isList ? Math.min(rules.maxFiles, limits.uploadCount) : 1,
    renewAt: (expiry - LIFETIME_HOURS / 2) * HOUR_MS,
  }
}

export function checkPermit(
  exchange: Exchange,
  component: string,
  field: string,
  token: string,
): { isList: boolean } {
  const [, claims = '', expiry, isList, signature = ''] = TOKEN.exec(token) ?? []
  if (!exchange.app.keys.verify(PURPOSE, signedText(exchange, component, field, claims), signature)) {
    throw new LiVueError(
      'request.token',
      'This upload is not allowed, or the page was made for someone else. Reload the page.',
      403,
    )
  }
  if (Number(expiry) * HOUR_MS < Date.now())
    throw new LiVueError('request.expired', 'The page has been open too long to upload. Reload it.', 403)
  return { isList: isList === '1' }
}
