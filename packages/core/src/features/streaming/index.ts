import type { Runtime } from '../../kernel/types.js'
import type { StreamTarget } from './target.js'

declare module '../../kernel/helper.js' {
  interface LivueHelper {
    /** Calls an action, and shows what it streams in the `v-stream` elements as it comes. */
    stream(method: string, ...params: unknown[]): Promise<unknown>
    /** Closes the stream. The content received so far stays, and the action's changes to the state are lost. */
    stopStream(): void
    readonly streaming: boolean
  }
}

declare module '../../kernel/types.js' {
  interface CallOptions {
    /** Makes the call a streamed one. Aborting it closes the stream. */
    stream?: AbortController
  }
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
    batch.updates[0]?.calls[0]?.stream
      ? import('./receive.js').then(({ receiveStream }) => receiveStream(batch, targets))
      : next(),
  )
}
