import { delayScan } from '../../kernel/page.js'
import type { Runtime } from '../../kernel/types.js'
import { askToConfirm } from '../confirm.js'
import { currentOrigin } from '../../support/call-origin.js'
import { lazyDirective } from '../../support/lazy-directive.js'
import { busy } from './busy.js'
import { invoke, type Deferred } from './invoke.js'
import { toggleDirectives } from './toggle-directives.js'

const ON_DEMAND = ['current', 'indicator', 'intersect', 'poll', 'transition', 'watch'] as const
const SORT = ['sort', 'sort-item', 'sort-handle', 'sort-ignore', 'sort-group'] as const

/** Loading states, polling and the other built-in directives. The compiler's `syntax/directives.ts` prepares their values. */
export function directives(runtime: Runtime): void {
  const { hooks } = runtime
  busy(runtime)
  toggleDirectives(runtime)
  // `v-click`, the other event directives and `v-init` are compiled to listeners that call this.
  runtime.magics.set('$livueAct', (component) => async (read: Deferred, event?: Event, asks?: boolean) => {
    const element = currentOrigin(runtime) as HTMLElement
    if (!asks || (await askToConfirm(runtime, { message: element.dataset.confirm })))
      await invoke(component, element, read, event)
  })
  const load = () => import('./on-demand.js')
  for (const name of ON_DEMAND)
    lazyDirective<HTMLElement>(runtime, name, async () => ({ attach: (await load())[name] }))
  for (const name of SORT)
    lazyDirective<HTMLElement>(runtime, name, async () => ({
      attach: (await import('../sort/sort.js')).sortDirectives[name],
    }))

  hooks.on('scan:element', ({ element }) => {
    const attribute =
      element.localName === 'a' && [...element.attributes].find(({ name }) => /^[xv]-current\b/.test(name))
    if (attribute)
      delayScan(
        runtime,
        load().then(({ currentOutside }) => currentOutside(runtime, element, attribute)),
      )
  })
}
