import type { DirectiveBinding, ObjectDirective } from 'vue'
import { toPlain } from '../../../../protocol/src/values.js'
import type { JsonObject } from '../../../../protocol/src/wire.js'
import '../../../../protocol/src/wire/navigation.js'
import { MESSAGE_KEY } from '../../../../protocol/src/wire/routes.js'
import { delayScan } from '../../kernel/page.js'
import type { Component, Runtime } from '../../kernel/types.js'
import { currentOrigin } from '../../support/call-origin.js'
import { bindingsOf } from './bindings.js'
import { savedStateOf } from './saved-state.js'
import { leavingOf, overlaps } from './state.js'

declare module '../../kernel/helper.js' {
  interface LivueHelper {
    /** Whether bound fields differ from what was last saved, or an upload is under way. A live sync saves nothing. */
    readonly hasUnsaved: boolean
  }
}

declare module '../../kernel/types.js' {
  interface CallOptions {
    /** The form whose submit made this call. */
    submits?: Element
  }
}

const hostOf = (component: Component): Component => component.host ?? component

/** `livue.hasUnsaved` and `v-confirm-leave`. The code that asks the user loads with the first guard. */
export function unsaved(runtime: Runtime): void {
  const equip = (component: Component): void => {
    const get = (): boolean =>
      savedStateOf(hostOf(component)).hasChanges || hostOf(component).helper.uploading
    Object.defineProperty(component.helper, 'hasUnsaved', { get })
  }
  runtime.components.forEach(equip)
  runtime.hooks.on('helper:created', equip)
  runtime.directives['confirm-leave'] = confirmLeave(runtime)
  followSubmits(runtime)
}

function confirmLeave(runtime: Runtime): ObjectDirective<Element> {
  let loading: Promise<void> | undefined
  const hostAt = ({ instance }: DirectiveBinding): Component =>
    hostOf(runtime.componentOf(instance) as Component)

  function update(element: Element, binding: DirectiveBinding<boolean | undefined>): void {
    const host = hostAt(binding)
    const { guards } = savedStateOf(host)
    const bindings = bindingsOf(host, element)
    const guard = guards.get(element)
    if (guard) {
      for (const path of guard.bindings.inside) if (!bindings.outside.has(path)) bindings.inside.add(path)
      bindings.hasUnknown ||= guard.bindings.hasUnknown
      // Changed in place: a new entry would render a template that reads `hasUnsaved` again, without end.
      return void Object.assign(guard, { bindings, override: binding.value })
    }
    guards.set(element, { element, bindings, override: binding.value })
    loading ??= import('./ask.js').then(
      ({ askBeforeLeaving }) => askBeforeLeaving(runtime),
      (error: unknown) => {
        loading = undefined
        runtime.report(error)
      },
    )
    delayScan(runtime, loading)
  }
  return {
    mounted: update,
    updated: update,
    beforeUnmount: (element, binding) => savedStateOf(hostAt(binding)).guards.delete(element),
  }
}

/** Finds the request that a submit makes, and marks its form as saved when that succeeds. */
function followSubmits(runtime: Runtime): void {
  const { hooks } = runtime
  const leaving = leavingOf(runtime)
  addEventListener('submit', (event) => (leaving.submit = { form: event.target as Element, event }), true)
  for (const type of ['pointerdown', 'keydown', 'input']) {
    const forget = (): void => {
      leaving.submit = undefined
      leaving.released.clear()
    }
    addEventListener(type, forget, true)
  }

  function takeSubmitted(): Element | undefined {
    // `<button type="submit" @click.prevent>` submits without the event.
    const button = currentOrigin(runtime)?.closest<HTMLButtonElement>('[type=submit]')
    const form = leaving.submit?.form ?? button?.form ?? undefined
    leaving.submit = undefined
    return form
  }
  // Outermost, as it reads the event that made the call.
  runtime.steps.call.wrap(
    (call, next) => {
      if (call.method && !call.background) call.submits = takeSubmitted()
      return next()
    },
    { isOutermost: true },
  )

  // Created before the first reply changes `confirmed`.
  hooks.on('update:sending', ({ component }) => savedStateOf(component))
  // This comes before `reply:rendered`, in which the reply's redirect starts.
  hooks.on('reply:received', ({ component, reply, update }) => {
    if (component.revision === 1) return
    const saved = savedStateOf(component)
    const form = update?.calls.find(({ submits }) => submits)?.submits
    const errors = Object.keys(component.memo.value.errors ?? {})
    if (!form || !saved.noteSubmit(form, component.confirmed.value, errors, update))
      return saved.noteReply(update)
    // A redirect renders nothing, so an expression with a `${}` in it would still say "unsaved".
    if (reply.redirect)
      for (const { element, override } of saved.guards.values())
        if (override && overlaps(element, form)) leaving.released.add(element)
  })

  hooks.on('route:start', (request) => {
    const form = request.method !== 'GET' && takeSubmitted()
    if (form) leaving.sending.set(request, form)
  })
  // A route's answer does not say which values it saved, so an edit made meanwhile keeps the form unsaved.
  addEventListener('input', () => leaving.sending.clear(), true)
  hooks.on('route:end', (request) => {
    const [form, { component, error }] = [leaving.sending.get(request), request]
    leaving.sending.delete(request)
    if (!form || !component || error) return
    // A route refuses input with messages. Those named like `_success` belong to no field.
    const messages = Object.entries(component.state[MESSAGE_KEY] ?? {})
    const errors = messages.flatMap(([key, text]) => (text && !key.startsWith('_') ? [key] : []))
    const host = hostOf(component)
    savedStateOf(host).noteSubmit(form, toPlain(host.state) as JsonObject, errors)
  })
}
