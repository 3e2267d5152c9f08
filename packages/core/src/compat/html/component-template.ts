import type { ComponentPublicInstance } from 'vue'
import type { Runtime } from '../../kernel/types.js'
import type { Scope } from '../../kernel/scope.js'
import { openScope } from './code.js'
import { parseMarkup } from './markup.js'
import { createLocal } from './region.js'
import { renderNodes } from './render.js'
import { withoutLayoutSpace } from './text.js'
import { registerRuntimeCompiler } from '../../kernel/vue-internals.js'

/** Renders the `template` option of an ordinary Vue component, instead of Vue's compiler. */
export function componentTemplates(runtime: Runtime): void {
  registerRuntimeCompiler((template: string) => {
    const { children } = parseMarkup(
      template[0] === '#' ? (document.querySelector(template)?.innerHTML ?? '') : template,
    )
    return (proxy: ComponentPublicInstance & Scope) => {
      const owner = runtime.componentOf(proxy) ?? createLocal(runtime)
      const context = {
        owner,
        scope: openScope(proxy),
        keeps: false,
        interpolates: true,
        trims: true,
        slots: proxy.$slots,
      }
      const nodes = renderNodes(withoutLayoutSpace(children, context), context)
      return nodes[1] ? nodes : nodes[0]
    }
  })
}
