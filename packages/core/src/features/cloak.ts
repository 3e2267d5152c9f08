import type { Runtime } from '../kernel/runtime.js'

const CLOAKS = ['v-cloak', 'x-cloak']

/** Uncovers what was hidden until start-up, also outside components. */
export function cloak(runtime: Runtime): void {
  runtime.hooks.on('scan:done', () => {
    // Alpine uncovers its own regions when it is ready.
    for (const name of 'Alpine' in window ? ['v-cloak'] : CLOAKS) {
      for (const element of document.querySelectorAll(`[${name}]`)) element.removeAttribute(name)
    }
  })
}
