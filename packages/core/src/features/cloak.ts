import type { Runtime } from '../kernel/runtime.js'
import { Mark } from '../../../protocol/src/wire.js'

const MARKS = ['v-cloak', Mark.partial]

/** Uncovers what was hidden until start-up, also outside components. */
export function cloak(runtime: Runtime): void {
  runtime.hooks.on('scan:done', () => {
    // Alpine uncovers its own regions when it is ready.
    for (const name of 'Alpine' in window ? MARKS : [...MARKS, 'x-cloak']) {
      for (const element of document.querySelectorAll(`[${name}]`)) element.removeAttribute(name)
    }
  })
}
