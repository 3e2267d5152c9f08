import type { Runtime } from '../../kernel/types.js'
import type {} from '../../../../protocol/src/wire/url.js'

declare module '../../kernel/types.js' {
  interface CallOptions {
    /** A sync that follows Back or Forward. Its reply never adds a history entry. */
    fromHistory?: boolean
  }
}

/** Loads the code for `@Url` when a component first needs it. */
export function url(runtime: Runtime): void {
  let loading: Promise<void> | undefined
  runtime.hooks.on('reply:received', ({ component }) => {
    if (!component.memo.value.urlParams) return
    const { search } = location
    loading ??= import('./address.js').then(
      ({ followAddress }) => followAddress(runtime, search),
      (error: unknown) => {
        loading = undefined
        runtime.report(error)
      },
    )
  })
  // A reply waits for that code, which must first save the present values for Back to restore.
  runtime.steps.apply.wrap(({ component }, next) =>
    loading && component.memo.value.urlParams ? loading.then(next) : next(),
  )
  runtime.hooks.on('update:sending', ({ component, request }) => {
    if (component.dialect.readsAddress && location.search) request.query = location.search
  })
}
