import type { DirectiveBinding } from 'vue'
import type { Runtime } from '../../kernel/runtime.js'

declare module '../../kernel/helper.js' {
  interface LivueHelper {
    /** Calls an action, and shows what it streams in the `v-stream` elements as it comes. */
    stream(method: string, ...params: unknown[]): Promise<unknown>
    /** Closes the stream. What has come stays, and the action's changes to the state do not arrive. */
    stopStream(): void
    readonly streaming: boolean
  }
}

declare module '../../kernel/message.js' {
  interface CallOptions {
    /** The call is streamed, until this aborts. */
    stream?: AbortController
  }
}

export interface StreamTarget {
  binding: DirectiveBinding
  /** Set while streamed content stands in for nodes that Vue owns. */
  beforeUpdate?(): void
}

export function streaming(runtime: Runtime): void {
  const targets = new Map<Element, StreamTarget>()
  runtime.directives.stream = {
    mounted: (element: Element, binding) => targets.set(element, { binding }),
    beforeUpdate: (element: Element, binding) =>
      Object.assign(targets.get(element) as StreamTarget, { binding }).beforeUpdate?.(),
    unmounted: (element: Element) => targets.delete(element),
  }

  runtime.hooks.on('helper:created', (component) => {
    const streams = () => [...component.pending].filter(({ stream }) => stream)
    const stopStream = (): void => streams().forEach(({ stream }) => stream?.abort())
    component.onCleanup(stopStream)
    Object.assign(Object.defineProperty(component.helper, 'streaming', { get: () => streams().length > 0 }), {
      stream: (method: string, ...params: unknown[]) =>
        component.call(method, params.length === 1 ? params.flat() : params, {
          alone: true,
          stream: new AbortController(),
        }),
      stopStream,
    })
  })

  runtime.steps.request.wrap((batch, next) =>
    batch.messages[0]?.calls[0]?.stream
      ? import('./receive.js').then(({ receive }) => receive(batch, targets))
      : next(),
  )
}
