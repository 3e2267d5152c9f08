import { saveAs } from '../kernel/dom/browser.js'
import type { Runtime } from '../kernel/types.js'
import '../../../protocol/src/wire/downloads.js'

/** Starts downloads with a link, not `fetch`, so that the browser streams the file to disk. */
export function downloads({ hooks, config }: Runtime): void {
  hooks.on('reply:rendered', ({ reply }) => {
    for (const { token, name } of [reply.download ?? []].flat()) {
      saveAs(`${config.endpoint}/download?token=${encodeURIComponent(token)}`, name)
    }
  })
}
