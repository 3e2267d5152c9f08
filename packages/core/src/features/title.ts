import type { Component, Runtime } from '../kernel/types.js'
import type {} from '../../../protocol/src/wire/title.js'

/** Updates `document.title` when a page component's title changes, keeping the layout's prefix and suffix. */
export function title(runtime: Runtime): void {
  const shown = new WeakMap<Component, string>()
  runtime.hooks.on('reply:received', ({ component, update }) => {
    const [before, text] = [shown.get(component), component.memo.value.title]
    if (!text || text === before) return
    shown.set(component, text)
    if (update)
      document.title =
        before && document.title.includes(before) ? document.title.replace(before, () => text) : text
  })
}
