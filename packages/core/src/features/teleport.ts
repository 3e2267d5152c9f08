import { Teleport, defineComponent, h, onBeforeUnmount, shallowRef, watch, type Component } from 'vue'
import { TELEPORT_TAG } from '../../../protocol/src/syntax/teleport.js'
import { warn } from '../kernel/errors.js'
import type { Runtime } from '../kernel/types.js'

declare module '../kernel/types.js' {
  interface RuntimeEvents {
    /** In the `setup()` of a view's teleport. */
    'teleport:created': undefined
  }
}

/** Vue's Teleport, but content whose target is missing waits for it and breaks nothing. */
const patientTeleport = (runtime: Runtime): Component =>
  defineComponent({
    name: 'LivueTeleport',
    props: { to: { type: [String, Object], required: true }, disabled: Boolean, defer: Boolean },
    setup(props, { slots }) {
      runtime.notify('teleport:created', undefined)
      const target = shallowRef<Element | null>(null)
      const look = (): void => {
        target.value = typeof props.to === 'string' ? document.querySelector(props.to) : (props.to as Element)
        if (target.value) observer.disconnect()
      }
      const observer = new MutationObserver(look)
      const wait = (): void => {
        look()
        if (target.value) return
        observer.observe(document.documentElement, { childList: true, subtree: true })
        setTimeout(() => {
          if (!target.value)
            warn(`No element matches the teleport target "${props.to as string}". Its content waits for one.`)
        })
      }
      watch(() => props.to, wait, { immediate: true })
      onBeforeUnmount(() => observer.disconnect())
      // A persisted component outlives the page that held its target.
      onBeforeUnmount(runtime.hooks.on('scan:done', () => target.value?.isConnected === false && wait()))
      // `defer` keeps hydration from matching the content against the server-rendered nodes that follow it.
      return () =>
        target.value || props.disabled
          ? h(Teleport, { to: target.value, disabled: props.disabled, defer: true }, slots.default?.() ?? [])
          : null
    },
  })

export function teleport(runtime: Runtime): void {
  const component = patientTeleport(runtime)
  runtime.hooks.on('app:configured', (app) => app.component(TELEPORT_TAG, component))
}
