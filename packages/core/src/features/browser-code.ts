import type { Component, Runtime } from '../kernel/types.js'
import { own } from '../../../protocol/src/values.js'
import { CODE_PARAMETERS } from '../../../protocol/src/wire/browser-code.js'

type Code = (...parameters: unknown[]) => unknown

/** `@Vue` methods and `this.vue()`. */
export function browserCode(runtime: Runtime): void {
  const served = new WeakMap<Component, Record<string, string>>()

  /** Only a body from our server's reply may run with the page's nonce. Laravel's needs `unsafe-eval`. */
  const run = async (component: Component, body: string, withNonce: boolean, args: unknown[] = []) => {
    try {
      const code = withNonce
        ? runtime.templates.evaluate(`async function(${CODE_PARAMETERS}){${body}\n}`)
        : // oxlint-disable-next-line typescript/no-implied-eval -- Laravel sends its methods as text
          Function(CODE_PARAMETERS, body)
      return await (code as Code)(component.state, component.helper, component.el, args)
    } catch (error) {
      runtime.report(error, component)
      throw error
    }
  }

  runtime.hooks.on('reply:received', ({ component, reply: { vueMethods } }) => {
    if (!vueMethods) return
    served.set(component, vueMethods)
    for (const method in vueMethods) component.actions.set(method, (...args) => component.call(method, args))
  })
  runtime.hooks.on('reply:rendered', ({ component, reply }) => {
    for (const body of reply.js ?? [])
      run(component, body, component.dialect.runsCodeWithNonce).catch(() => {})
  })
  runtime.steps.call.wrap(({ component, method, params }, next) => {
    const fromReply = served.get(component)
    const body = own(fromReply ?? component.memo.value.vueMethods, method ?? '')
    return body === undefined ? next() : run(component, body, fromReply !== undefined, params)
  })
}
