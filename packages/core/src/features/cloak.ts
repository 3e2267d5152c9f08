import type { Runtime } from '../kernel/types.js'
import { Mark } from '../../../protocol/src/wire.js'

const MARKS = ['v-cloak', Mark.partial]

/** Removes the attributes that hide content until start-up, inside and outside components. */
export function cloak(runtime: Runtime): void {
  runtime.hooks.on('scan:done', () => {
    // If Alpine is on the page, it removes `x-cloak` itself.
    for (const name of 'Alpine' in window ? MARKS : [...MARKS, 'x-cloak']) {
      for (const element of document.querySelectorAll(`[${name}]`)) element.removeAttribute(name)
    }
  })
}
