import { delayScan } from '../../kernel/page.js'
import type { Runtime } from '../../kernel/types.js'
import { Mark } from '../../../../protocol/src/wire.js'

declare module '../../features/configure.js' {
  interface Settings {
    /** With false, `{{ }}` in another server's components is text. Set it before the page starts. */
    interpolation?: boolean
  }
}

/** Starts markup that is its own template: `x-data` regions, and components from another server. */
export function plainHtml(runtime: Runtime): void {
  const refused = new WeakSet<Element>()
  runtime.hooks.on('scan:element', (found) => {
    const { element } = found
    found.taken =
      !refused.has(element) &&
      element.matches(`[${Mark.snapshot}],livue-lazy${'Alpine' in window ? '' : ',[x-data],[x-init]'}`)
    if (found.taken)
      delayScan(
        runtime,
        import('./start.js').then(({ start }) => start(runtime, element, refused)),
      )
  })
}
