import { toRaw, watch, type ObjectDirective } from 'vue'
import { modelErrorsOf } from '../../../../protocol/src/model-errors.js'
import { LOCATE_EVENT } from '../../../../protocol/src/syntax/bound-path.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { segmentsOf } from '../../kernel/paths.js'
import type { Component, Runtime } from '../../kernel/types.js'
import { pathsIn } from '../../support/path-in-state.js'
import { fieldOf } from '../model/field.js'

const CONTROLS = `input:not([type=hidden]),select,textarea,[${Mark.bind}]`
const INVALID = 'aria-invalid'

/** What one pass over a form needs to know of a component that has messages. */
interface Messages {
  keys: string[]
  paths: Map<unknown, string>
}

/** A component's own messages, and its ancestors' for the fields that `v-model` binds to them. */
const errorsOf = ({ errors, memo, parent }: Component): Record<string, unknown> => ({
  ...(parent && modelErrorsOf(memo.value, errorsOf(parent))),
  ...errors,
})

function messagesOf(component: Component): Messages | undefined {
  const keys = Object.keys(errorsOf(component))
  return keys.length > 0 ? { keys, paths: pathsIn(component.state) } : undefined
}

/** A control is known by what it binds and by its name. A message under a path counts too, as `tags.0` does for `tags`. */
function isInvalid(control: Element, { keys, paths }: Messages): boolean {
  let bound = control.getAttribute(Mark.bind)
  const detail = (holder: object, key: string): void => {
    const path = paths.get(toRaw(holder))
    bound = path === undefined ? null : path + key
  }
  control.dispatchEvent(new CustomEvent(LOCATE_EVENT, { detail }))
  return [bound, control.getAttribute('name')].some((name) => {
    const start = name && `${segmentsOf(name).join('.')}.`
    return start && keys.some((key) => `${key}.`.startsWith(start))
  })
}

/** A control that is hidden or disabled cannot take the focus, so the next one is tried. */
function focusFirstInvalid(form: Element): void {
  for (const control of form.querySelectorAll<HTMLElement>(`[${INVALID}=true]`)) {
    control.focus({ preventScroll: true })
    // Centred, so that its label and message show too, and no sticky header covers it.
    if (control === document.activeElement) return control.scrollIntoView({ block: 'center' })
  }
}

/** `v-focus-invalid`: controls with a message carry `aria-invalid`, and the first gets the focus after a failed submit. */
export function focusInvalid(runtime: Runtime): void {
  const forms = new Map<Element, { host: Component; stop(): void }>()
  /** The controls that we have marked. An `aria-invalid` from the template is left alone. */
  const marked = new WeakSet<Element>()

  function mark(form: Element): void {
    const { host } = forms.get(form) ?? {}
    if (!host) return
    const known = new Map<Component, Messages | undefined>()
    for (const control of form.querySelectorAll(CONTROLS)) {
      if (control.hasAttribute(INVALID) && !marked.has(control)) continue
      const owner = fieldOf(control)?.component.host ?? host
      if (!known.has(owner)) known.set(owner, messagesOf(owner))
      const messages = known.get(owner)
      if (messages && isInvalid(control, messages)) {
        marked.add(control)
        control.setAttribute(INVALID, 'true')
      } else if (marked.delete(control)) control.removeAttribute(INVALID)
    }
  }

  runtime.directives['focus-invalid'] = {
    mounted(form, { instance }) {
      const component = runtime.componentOf(instance) as Component
      const host = component.host ?? component
      // The form may not render again when its messages change, as its vnode can be cached.
      const stop = watch(
        () => Object.keys(host.errors),
        () => mark(form),
        { flush: 'post' },
      )
      forms.set(form, { host, stop })
      mark(form)
    },
    updated: mark,
    beforeUnmount(form) {
      forms.get(form)?.stop()
      forms.delete(form)
    },
  } satisfies ObjectDirective<Element>

  runtime.hooks.on('reply:rendered', ({ update }) => update && [...forms.keys()].forEach(mark))

  let typedAt = 0
  addEventListener('input', () => (typedAt = performance.now()), true)
  runtime.hooks.on('update:settled', ({ calls, sentAt, reply }) => {
    // A user who has typed since the submit keeps the focus.
    if (!reply || reply.redirect || typedAt > sentAt) return
    for (const form of forms.keys())
      if (calls.some(({ submits }) => submits && form.contains(submits))) focusFirstInvalid(form)
  })
}
