import type { ElementNode } from '@vue/compiler-dom'
import { codeOf, createDirective, directivesOf } from './nodes.js'

/** A request finds its `x-sync` in the DOM, so `v-sync` only has to put it there. */
export function rewriteSync(element: ElementNode): void {
  for (const sync of directivesOf(element).filter(({ name }) => name === 'sync')) {
    const code = `((keys) => keys === true ? '*' : String(keys || '') || '[]')(${codeOf(sync.exp) || true})`
    element.props[element.props.indexOf(sync)] = createDirective('bind', { arg: 'x-sync', code }, sync.loc)
  }
}
