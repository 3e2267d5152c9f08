import { mountRoot } from '../../kernel/page.js'
import type { Runtime } from '../../kernel/types.js'
import type { PlainView } from '../html/view.js'
import { isLaravel } from './is-laravel.js'

/**
 * `LiVue.boot`, `destroy` and `reboot`. Vue takes a stopped component's elements off the page, and its
 * template with them, so its place, markup and snapshot are kept for the next `boot`.
 */
export function restarts(runtime: Runtime): void {
  const stopped: { place: Comment; html: string; snapshot: string }[] = []
  function destroy(): void {
    for (const component of [...runtime.page.roots].filter(isLaravel)) {
      const place = new Comment()
      component.el?.before(place)
      // Only the first markup has the attribute that the component's scoped styles select.
      const scope =
        component.el?.getAttributeNames().find((name) => name.startsWith('data-livue-scope-')) ?? ''
      const html = (component.view.value as PlainView).html.replace(/<[a-z][\w-]*/i, `$& ${scope}`)
      stopped.push({
        place,
        html,
        snapshot: component.snapshot.value,
      })
      component.destroy()
    }
  }
  async function boot(): Promise<void> {
    for (const { place, ...reply } of stopped.splice(0)) {
      const { createForeign } = await import('./components.js')
      if (place.isConnected) mountRoot(createForeign(runtime, reply, {}), place)
    }
    // Before start-up, the page's settings and setup callbacks may be yet to come.
    if (isReady) await runtime.api.start()
  }
  let isReady = false
  runtime.hooks.on('page:ready', () => (isReady = true))
  Object.assign(runtime.api, { boot, destroy, reboot: () => (destroy(), boot()) })
}
