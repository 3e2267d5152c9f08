import { holdCaret } from '../../kernel/dom/browser.js'

/** Moves the focus as a full load does: to an `autofocus` field, else the `#` target, else the start of the page. */
export function placeFocus(anchor?: HTMLElement): void {
  const { body, activeElement } = document
  // The focus is in a persisted region, or a script of the new page has set it.
  if (activeElement && activeElement !== body) return
  const wanted = anchor ? undefined : body.querySelector<HTMLElement>('[autofocus]')
  wanted?.focus()
  if (document.activeElement !== body) return

  const start = anchor ?? body
  const isFocusable = start.tabIndex >= 0 || start.hasAttribute('tabindex')
  if (!isFocusable) start.tabIndex = -1
  start.focus({ preventScroll: true })
  // Without `tabindex` no outline is drawn, and the Tab key still continues from this element.
  if (!isFocusable) start.removeAttribute('tabindex')
}

/** Records the focused field. The returned function gives its focus, text and caret to the same field on the next page. */
export function holdField(): () => void {
  const field = document.activeElement as HTMLInputElement
  const { id, name, value, checked, type, form } = field
  const placeCaret = holdCaret(field)
  const formIndex = [...document.forms].indexOf(form as HTMLFormElement)
  return () => {
    const candidates = [...(document.forms[formIndex]?.elements ?? [])] as HTMLInputElement[]
    const isChoice = type === 'checkbox' || type === 'radio'
    const next =
      (document.getElementById(id) as HTMLInputElement | null) ??
      candidates.find((other) => name && other.name === name && (!isChoice || other.value === value))
    if (!next || next.type !== type) return
    next.focus({ preventScroll: true })
    if (isChoice) next.checked = checked
    else if (!next.multiple && type !== 'file') next.value = value
    placeCaret(next)
  }
}
