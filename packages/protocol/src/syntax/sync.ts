import type { ElementNode } from '@vue/compiler-dom'
import { codeOf, createDirective, directivesOf } from './nodes.js'

/** Turns `v-sync` into an `x-sync` attribute, which is where a request looks for the keys to send. */
export function rewriteSync(element: ElementNode): void {
  for (const sync of directivesOf(element).filter(({ name }) => name === 'sync')) {
    const code = `((keys) => keys === true ? '*' : String(keys || '') || '[]')(${codeOf(sync.exp) || true})`
    element.props[element.props.indexOf(sync)] = createDirective('bind', { arg: 'x-sync', code }, sync.loc)
  }
}
