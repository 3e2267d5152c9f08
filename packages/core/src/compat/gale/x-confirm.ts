import { delay } from '../../kernel/dom/browser.js'
import type { Runtime } from '../../kernel/types.js'
import { askToConfirm } from '../../features/confirm.js'

/** `x-confirm`: holds a click, or a form's submit, back from every handler until the user agrees. */
export function xConfirm(runtime: Runtime): void {
  const asking = new WeakSet<Element>()
  let agreed: Element | undefined

  const hold = async (event: Event): Promise<void> => {
    const target = event.target as HTMLFormElement
    const isSubmit = event.type === 'submit'
    // A form field named `closest` would shadow the form's method.
    const element = Element.prototype.closest.call(
      target,
      isSubmit ? 'form[x-confirm]' : '[x-confirm]:not(form)',
    )
    const message = element?.getAttribute('x-confirm')
    if (!element || element === agreed || message == null || message === 'false') return
    event.preventDefault()
    event.stopImmediatePropagation()
    if (asking.has(element)) return
    asking.add(element)
    // Browsers ignore a submit or click that is made while the previous one is still being dispatched.
    await delay()
    const isAgreed = await askToConfirm(runtime, { message })
    asking.delete(element)
    if (!isAgreed || !element.isConnected) return
    agreed = element
    try {
      const { submitter } = event as SubmitEvent
      if (isSubmit) target.requestSubmit(submitter?.isConnected ? submitter : null)
      else (target.isConnected ? target : element).dispatchEvent(new MouseEvent('click', event))
    } finally {
      agreed = undefined
    }
  }
  for (const type of ['click', 'submit'])
    addEventListener(type, (event) => event.target instanceof Element && void hold(event), true)
}
