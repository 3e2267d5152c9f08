import type { Runtime } from '../kernel/runtime.js'
import type {} from '../shared/wire/title.js'

export function title(runtime: Runtime): void {
  runtime.hooks.on('reply:received', ({ component, message }) => {
    const text = component.memo.value.title
    if (message && text) document.title = text
  })
}
