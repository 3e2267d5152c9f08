import { onScopeDispose, type DirectiveBinding, type Ref } from 'vue'
import type { Component } from '../../kernel/types.js'
import { durationOf } from '../../../../protocol/src/modifiers.js'
import { isPageExpired } from '../expiry.js'
import { sendRequest } from '../../compat/gale/magics/send.js'
import { takeFailure } from '../../support/taken-failures.js'
import { inBackground } from './busy.js'
import { invoke, type Deferred } from './invoke.js'
import { observe } from './triggers.js'

const METHOD = /^[\w$]+(\.[\w$]+)?$/
/** The defaults of Gale and of the Laravel package. */
const [ROUTE_INTERVAL, COMPONENT_INTERVAL] = [5000, 2500]
/** The longest delay that `setTimeout` takes. A longer one overflows and fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1

/** `x-poll` and `v-poll`. The wait begins when a request ends, so polls never overlap. */
export function poll(
  element: Element,
  bindings: Ref<DirectiveBinding<unknown>[]>,
  component: Component,
): void {
  const { runtime } = component
  const isStopped = (): boolean => bindings.value.some(({ arg, value }) => arg === 'stop' && value)
  const ended = new AbortController()
  onScopeDispose(() => ended.abort())

  for (const [index, { arg, modifiers }] of bindings.value.entries()) {
    if (arg === 'stop') continue
    const read = (): unknown => ((bindings.value[index] as DirectiveBinding).value as Deferred)()
    const route = (): string | undefined => {
      const value = read()
      return typeof value === 'string' && value && !(component.host && METHOD.test(value)) ? value : undefined
    }
    const isRoute = route() !== undefined
    const interval = Math.min(
      durationOf(modifiers, isRoute ? ROUTE_INTERVAL : COMPONENT_INTERVAL),
      LONGEST_TIMEOUT,
    )
    const needsTab = modifiers.visible ?? !(isRoute || modifiers['keep-alive'])
    let isOnScreen = !modifiers.visible
    let isDue = isRoute
    let timer: ReturnType<typeof setTimeout> | undefined

    const request = (): Promise<unknown> => {
      const url = route()
      if (!url) return invoke(component, element, read)
      // No retries, because the next poll asks again.
      const options = { retryMaxCount: 1, requestCancellation: ended }
      const sent = sendRequest(runtime, {
        method: 'GET',
        url,
        element,
        component,
        csrf: modifiers.csrf,
        options,
      })
      // The user did not ask for it, so a failure needs no notice.
      return sent.catch((error: unknown) => takeFailure(runtime, error))
    }
    const wait = (): void => {
      if (ended.signal.aborted) return
      timer = setTimeout(() => {
        isDue = true
        void tick()
      }, interval)
    }
    // A poll that falls due while hidden or offline is sent as soon as that ends.
    const tick = async (): Promise<void> => {
      if (!isDue || !isOnScreen || (needsTab && document.hidden) || !navigator.onLine) return
      isDue = false
      try {
        if (isStopped() || isPageExpired(runtime)) return
        await inBackground(runtime, request)
      } catch (error) {
        runtime.report(error, component)
      } finally {
        wait()
      }
    }

    onScopeDispose(() => clearTimeout(timer))
    for (const type of ['visibilitychange', 'online'])
      addEventListener(type, () => void tick(), { signal: ended.signal })
    if (modifiers.visible) {
      observe(element, (isIn) => {
        isOnScreen = isIn
        void tick()
      })
    }
    if (isDue) void tick()
    else wait()
  }
}
