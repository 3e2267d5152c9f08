import type { DirectiveBinding, ObjectDirective, VNode } from 'vue'
import type { Component, Runtime } from '../../kernel/types.js'
import { delayScan } from '../../kernel/page.js'
import { directivesOn } from '../../kernel/vue-internals.js'

/** `v-loading`, `v-target`, `v-dirty` and `v-offline`, whose code is loaded when a page first has one. */
export function toggleDirectives(runtime: Runtime): void {
  let code: typeof import('./on-demand.js') | undefined
  const waiting = new Map<HTMLElement, () => void>()
  /** Elements that show only while a toggle is on are hidden until the code loads. This keeps their own `display`. */
  const displays = new WeakMap<HTMLElement, string>()

  async function load(): Promise<void> {
    code = await import('./on-demand.js')
    for (const [element, mark] of waiting) {
      if (displays.has(element)) element.style.display = displays.get(element) as string
      mark()
    }
    waiting.clear()
  }

  const hooks = (toggle: string): ObjectDirective<HTMLElement> & { toggle: string } => {
    const show = (element: HTMLElement, { instance, modifiers }: DirectiveBinding, vnode: VNode): void => {
      const mark = (): void =>
        code?.markToggles(element, directivesOn(vnode), runtime.componentOf(instance) as Component)
      if (code) return mark()
      if (waiting.size === 0)
        delayScan(
          runtime,
          load().catch((error: unknown) => runtime.report(error)),
        )
      waiting.set(element, mark)
      if (toggle === 'target' || modifiers.class || modifiers.attr || modifiers.remove) return
      if (!displays.has(element)) displays.set(element, element.style.display)
      element.style.display = 'none'
    }
    return {
      toggle,
      mounted: show,
      updated: show,
      beforeUpdate: (element) => code?.unmarkToggles(element),
      unmounted: (element) => waiting.delete(element) || code?.endToggles(element),
    }
  }
  for (const name of ['loading', 'target', 'dirty', 'offline']) runtime.directives[name] = hooks(name)
}
