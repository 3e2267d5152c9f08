import { nextTick } from 'vue'
import { GUARDED, HELD_FORM } from '../../../protocol/src/wire/early-events.js'
import { Mark } from '../../../protocol/src/wire.js'
import type { Runtime } from '../kernel/types.js'
import { earlyEvents } from '../support/early-events.js'

/** What tells a control from others, and its replacement shares. */
const identify = (control: Element): string =>
  ['id', 'name', 'type', Mark.bind].map((name) => control.getAttribute(name)).join()

const controlsOf = (form: Element): string =>
  [form, ...form.querySelectorAll('input,textarea,select')].map(identify).join()

/** Submits the form, or the one that Vue made in its place, as the user did. */
function submit(form: HTMLFormElement, submitter: HTMLElement | null): void {
  if (!form.isConnected) {
    const [successor, other] = [...document.forms].filter((one) => controlsOf(one) === controlsOf(form))
    if (!successor || other) return
    form = successor
    submitter &&=
      [...form.querySelectorAll('button')].find((one) => one.innerText === submitter?.innerText) ?? null
  }
  // A click also runs the button's own handler, and does nothing if the button has become disabled.
  if (submitter?.isConnected) submitter.click()
  else form.requestSubmit()
}

/** Runs the submits that the page held while its components had not started. */
export function earlySubmits({ hooks }: Runtime): void {
  // Just before the first mount of a scan, so that the forms are as their templates say.
  let isDue = false
  hooks.on('scan:starting', () => void (isDue = true))
  hooks.on('app:created', () => {
    for (const form of isDue ? document.querySelectorAll(`[${HELD_FORM}]`) : []) {
      if (form.getAttribute(HELD_FORM) === GUARDED) form.removeAttribute('method')
      form.removeAttribute(HELD_FORM)
    }
    isDue = false
  })
  hooks.on('scan:done', () => {
    const early = earlyEvents()
    if (!early) return
    early.isStarted = true
    // After the render that shows what was typed early, which may enable the button.
    for (const held of early.submits) void nextTick(() => submit(...held))
    early.submits.clear()
  })
}
