import type { JsonObject, Memo, Snapshot } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../errors.js'
import type { Exchange } from '../exchange.js'

/** Raise it when the format changes, and teach `openSnapshot` to read the old one. */
const FORMAT_VERSION = 1
const CHECKSUM = ',"checksum":"'
const TAIL_LENGTH = CHECKSUM.length + 64 + '"}}'.length

/** The checksum is the memo's last key, and covers every byte before it. */
export function sealSnapshot({ app, identity }: Exchange, state: JsonObject, memo: Memo): string {
  const owner = identity === undefined ? '' : `,"owner":"${app.keys.sign('owner', identity)}"`
  // Appended as text, because copying the memo to add two keys costs more than the signature does.
  const body = `${JSON.stringify({ state, memo }).slice(0, -2)},"v":${FORMAT_VERSION}${owner}`
  return `${body}${CHECKSUM}${app.keys.sign('snapshot', body)}"}}`
}

/** Nothing in the text is parsed until its signature is known to be good. */
export function openSnapshot({ app, identity }: Exchange, text: string): Snapshot {
  const body = text.slice(0, -TAIL_LENGTH)
  const tail = text.slice(-TAIL_LENGTH)
  if (
    !tail.startsWith(CHECKSUM) ||
    !tail.endsWith('"}}') ||
    // A lone surrogate is encoded as U+FFFD for signing, so it could replace a real U+FFFD undetected.
    !body.isWellFormed() ||
    !app.keys.verify('snapshot', body, tail.slice(CHECKSUM.length, -3))
  ) {
    const message =
      'The snapshot was changed, or signed with a secret that this server does not have. Reload the page, and give every process the same secret.'
    throw new LiVueError('snapshot.invalid', message, 403)
  }
  const snapshot = JSON.parse(text) as Snapshot
  const { v: version, owner, name } = snapshot.memo
  if (version !== FORMAT_VERSION) {
    throw new LiVueError(
      'snapshot.outdated',
      `The snapshot of <${name}> has format ${version}, from a newer release. Reload the page.`,
      410,
    )
  }
  const isOwner =
    identity === undefined ? owner === undefined : app.keys.verify('owner', identity, owner ?? '')
  if (!isOwner)
    throw new LiVueError(
      'snapshot.identity',
      `The snapshot of <${name}> was issued to someone else. Reload the page.`,
      403,
    )
  return snapshot
}
