import { LiVueError } from '../kernel/errors.js'
import type { Runtime } from '../kernel/runtime.js'
import '../shared/wire/navigation.js'
import { holes } from '../shared/holes.js'

/** Another server may pass on an address that a user gave it. */
export function toAddress(url: string | URL): URL {
  if (holes.url(url) !== url) throw new LiVueError('url.script', 'The browser cannot be sent to a script.')
  return new URL(url, document.baseURI)
}

export function redirect(runtime: Runtime): void {
  runtime.hooks.on('reply:rendered', ({ reply: { redirect: wanted } }) => {
    if (wanted) location.assign(toAddress(wanted.url))
  })
}
