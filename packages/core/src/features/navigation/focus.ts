import { holdCaret } from '../../kernel/dom/browser.js'

/** Reads the title of each new page to screen readers, as they do by themselves after a full load. */
export class Announcer {
  readonly #region = document.createElement('div')

  /** Call well before `announce`: a screen reader ignores a live region that arrives with its text. */
  prepare(): void {
    const region = this.#region
    if (region.isConnected) return
    region.setAttribute('data-livue-announcer', '')
    region.setAttribute('aria-live', 'assertive')
    region.setAttribute('aria-atomic', 'true')
    region.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap'
    // Outside the body, because each visit replaces that.
    document.documentElement.append(region)
  }

  announce(): void {
    this.#region.replaceChildren(
      document.title || document.querySelector('h1')?.textContent || location.pathname,
    )
  }
}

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
