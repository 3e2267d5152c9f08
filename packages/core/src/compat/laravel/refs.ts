import type { Component, Runtime } from '../../kernel/types.js'

/** Adds to `livue.refs` the children that Laravel has named with `data-livue-ref` in their markup. */
export function markupRefs(runtime: Runtime): void {
  const names = new WeakMap<Component, string>()
  runtime.hooks.on('reply:received', ({ component, reply }) => {
    if (reply.ref) names.set(component, reply.ref)
  })
  runtime.hooks.on('refs:collecting', ({ component, refs }) => {
    if (!component.dialect.marksChildrenInMarkup) return
    // The set is reactive, so a template that reads a ref follows a child that comes later.
    for (const child of runtime.components) {
      const name = names.get(child)
      if (name && component.children.get(child.id) === child) refs[name] = child.helper
    }
  })
}
