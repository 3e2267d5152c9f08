import { holdCaret } from '../../kernel/dom/browser.js'

let announcer: HTMLElement | undefined

/** Call well before `announce`: a screen reader ignores a live region that arrives with its text. */
export function prepareAnnouncer(): void {
  if (announcer) return
  announcer = document.createElement('div')
  announcer.setAttribute('data-livue-announcer', '')
  announcer.setAttribute('aria-live', 'assertive')
  announcer.setAttribute('aria-atomic', 'true')
  announcer.style.cssText =
    'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap'
  // Beside the body, which each visit replaces.
  document.documentElement.append(announcer)
}

export function announce(): void {
  announcer?.replaceChildren(document.title || document.querySelector('h1')?.textContent || location.pathname)
}

/** As on a load: an `autofocus` field, else the `#` target, else the start of the page. */
export function placeFocus(anchor?: HTMLElement): void {
  const { body, activeElement } = document
  // A persisted region or the new page's own script has it.
  if (activeElement && activeElement !== body) return
  const wanted = anchor ? undefined : body.querySelector<HTMLElement>('[autofocus]')
  wanted?.focus()
  if (document.activeElement !== body) return

  const start = anchor ?? body
  const isFocusable = start.tabIndex >= 0 || start.hasAttribute('tabindex')
  if (!isFocusable) start.tabIndex = -1
  start.focus({ preventScroll: true })
  // The Tab key still goes on from here, and no outline is drawn.
  if (!isFocusable) start.removeAttribute('tabindex')
}

/** Gives the function that carries the focused field's text and caret over to its like on the next page. */
export function holdField(): () => void {
  const field = document.activeElement as HTMLInputElement
  const { id, name, value, checked, type, form } = field
  const placeCaret = holdCaret(field)
  const place = [...document.forms].indexOf(form as HTMLFormElement)
  return () => {
    const candidates = [...(document.forms[place]?.elements ?? [])] as HTMLInputElement[]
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
