import { camelize, capitalize, getCurrentScope, onScopeDispose } from 'vue'
import type { Component, Runtime } from '../kernel/types.js'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import { own } from '../../../protocol/src/values.js'
import type { WireEvent } from '../../../protocol/src/wire/events.js'
import '../../../protocol/src/wire/events.js'

interface EventApi {
  /** Tells every component that listens for `name`, and fires a `CustomEvent` of that name on `window`. */
  dispatch(name: string, data?: unknown): void
  /** Tells only the components with this registered name. */
  dispatchTo(component: string, name: string, data?: unknown): void
  /** Listens in the browser. On a component, it ends with the component or with the `@script` that called it. */
  on<Data = unknown>(name: string, listener: (data: Data) => unknown): Cleanup
}

type Dispatched = Omit<WireEvent, 'data'> & { data?: unknown; sender?: Component }

declare module '../kernel/api.js' {
  interface LiVueApi extends EventApi {}
}
declare module '../kernel/helper.js' {
  interface LivueHelper extends EventApi {
    /** Tells only this component. */
    dispatchSelf(name: string, data?: unknown): void
  }
}
declare module '../kernel/types.js' {
  interface RuntimeEvents {
    /** An event from the server or the browser, on its way to its listeners. */
    event: Dispatched
  }
}

/** `TodoList` and `todo-list` name the same component. */
const canonical = (name?: string | null): string => capitalize(camelize(name ?? ''))

/** Whether an event is addressed to this component. `LiVue.on` passes none, and receives every event. */
function reaches({ mode, target, sender }: Dispatched, component?: Component): boolean {
  if (!component || mode === 'broadcast') return true
  return mode === 'self' ? component === sender : canonical(component.name) === canonical(target)
}

export function events(runtime: Runtime): void {
  const send = (event: Dispatched): void => {
    const { name, data, mode, sender } = event
    for (const component of runtime.components) {
      const { listeners } = component.memo.value
      const params = component.dialect.spreadsEventData ? [data ?? []].flat() : [data]
      if (reaches(event, component))
        for (const method of [own(listeners, name) ?? []].flat()) void component.call(method, params)
    }
    runtime.notify('event', event, sender)
    if (mode === 'broadcast') dispatchEvent(new CustomEvent(name, { detail: data }))
  }

  const apiFor = (sender?: Component): EventApi => ({
    dispatch: (name, data) => send({ name, data, sender, mode: 'broadcast' }),
    dispatchTo: (target, name, data) => send({ name, data, sender, target, mode: 'to' }),
    on(name, listener) {
      const stop = runtime.hooks.on(
        'event',
        (event) => event.name === name && reaches(event, sender) && listener(event.data as never),
      )
      sender?.onCleanup(stop)
      if (sender && getCurrentScope()) onScopeDispose(stop)
      return stop
    },
  })

  Object.assign(runtime.api, apiFor())
  runtime.hooks.on('helper:created', (sender) => {
    Object.assign(sender.helper, apiFor(sender))
    sender.helper.dispatchSelf = (name, data) => send({ name, data, sender, mode: 'self' })
  })
  runtime.hooks.on('reply:rendered', ({ component: sender, reply }) => {
    for (const event of reply.events ?? []) send({ ...event, sender })
  })
}
