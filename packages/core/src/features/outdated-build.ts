import { BUILD_META, OUTDATED } from '../../../protocol/src/wire/assets.js'
import { LiVueError } from '../kernel/errors.js'
import type { Runtime } from '../kernel/types.js'

/** Expires the page when a chunk of its Vite build fails to load because a deploy has replaced that build. */
export function outdatedBuild(runtime: Runtime): void {
  // Read at once, since an in-app visit replaces the tag.
  const address = document.querySelector<HTMLMetaElement>(`meta[name=${BUILD_META}]`)?.content
  if (!address) return

  addEventListener('vite:preloadError', async () => {
    // A failed import has no status, so only the server can tell a deploy from a bad connection.
    const response = await fetch(address).catch(() => undefined)
    if (response?.status !== 404) return
    const error = new LiVueError(OUTDATED, "A deploy has removed this page's scripts.")
    runtime.report(
      error,
      [...runtime.components].find(({ snapshot }) => snapshot.value),
    )
  })
}
