import { delay } from '../../kernel/dom/browser.js'
import type { Runtime } from '../../kernel/runtime.js'
import { askToConfirm } from '../confirm.js'

/** `x-confirm`: holds a click, or a form's submit, back from every handler until the user agrees. */
export function askFirst(runtime: Runtime): void {
  const asking = new WeakSet<Element>()
  let agreed: Element | undefined

  const hold = async (event: Event): Promise<void> => {
    const target = event.target as HTMLFormElement
    const isSubmit = event.type === 'submit'
    // A form's fields can hide its methods.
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
    // A browser ignores a submit or a click that is made during the one before it.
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
