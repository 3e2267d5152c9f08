import { LiVueError } from '../../kernel/errors.js'
import type { Component, Runtime } from '../../kernel/types.js'
import { componentsFor } from '../../kernel/vue-internals.js'
import '../../../../protocol/src/wire/development.js'

/** The error overlay and Vue Devtools. Their code is loaded only in development, and only when it is needed. */
export function development(runtime: Runtime): void {
  const { hooks, config } = runtime
  const show = (message: string, component?: string): unknown =>
    config.overlay &&
    import('./overlay.js').then(({ showOverlay }) => showOverlay(config.endpoint, { message, component }))
  hooks.on('error', ({ error, component }) => {
    if (!(error instanceof LiVueError)) return
    if (error.status === 500) show(error.message)
    else if (/^(view|script)\.failed/.test(error.code)) show(error.message, component?.name)
  })
  hooks.on('reply:received', ({ reply: { fault, mistakes } }) => {
    if (fault) show(fault)
    else if (mistakes && config.overlay)
      void import('./overlay.js').then(({ showMistakes }) => showMistakes(runtime, mistakes))
  })

  const checkTags = (component: Component): unknown =>
    config.dev &&
    component.instance &&
    // Only a name of one word can be an HTML element's too.
    Object.keys(componentsFor(component.instance)).some((name) => /^[A-Z][a-z]+$/.test(name)) &&
    import('./lower-cased-tags.js').then(
      ({ checkLowerCasedTags }) => checkLowerCasedTags(component),
      () => {},
    )
  hooks.on('component:mounted', (component) => void checkTags(component))
  hooks.on('reply:rendered', ({ component }) => void checkTags(component))

  const stop = hooks.on('app:created', () => {
    stop()
    if (config.dev && '__VUE_DEVTOOLS_GLOBAL_HOOK__' in window)
      void import('./devtools.js').then(({ connectDevtools }) => connectDevtools(runtime))
  })
}
