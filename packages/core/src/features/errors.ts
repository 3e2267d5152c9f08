import type { Component, Runtime } from '../kernel/types.js'

type FirstErrors = Record<string, string | undefined>

/** `$errors.title` is the first message for that field. */
export function errors(runtime: Runtime): void {
  const views = new WeakMap<Component, FirstErrors>()
  runtime.magics.set('$errors', (component) => {
    let view = views.get(component)
    if (!view) {
      // A live view and not a copy, so that `@script` can keep it in a variable.
      view = new Proxy(component.errors, {
        get: (bag, field) =>
          typeof field === 'string' && Array.isArray(bag[field]) ? bag[field][0] : undefined,
      }) as unknown as FirstErrors
      views.set(component, view)
    }
    return view
  })
}
