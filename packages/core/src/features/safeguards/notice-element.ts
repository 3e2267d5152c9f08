// `:where()` keeps the specificity low, so that a page's `[data-livue-notice]` rule wins and its `div` rule does not.
const STYLES = `
div:where([data-livue-notice]){
position:fixed;inset:auto 0 max(16px,env(safe-area-inset-bottom));z-index:2147483647;
display:flex;align-items:center;gap:4px;box-sizing:border-box;
width:fit-content;max-width:min(36rem,100vw - 32px);height:auto;margin:0 auto;padding:4px;
border:1px solid #8886;border-inline-start:4px solid var(--livue-notice-accent,#d93025);border-radius:8px;
background:var(--livue-notice-background,#fff);color:var(--livue-notice-color,#1f2328);
box-shadow:0 4px 20px #0003;font:.875rem/1.4 system-ui,sans-serif;text-align:start}
div:where([data-livue-notice=unsent],[data-livue-notice=reconnecting]){
border-inline-start-color:var(--livue-notice-accent,#d98a00)}
:where([data-livue-notice]) span{padding:8px 10px;overflow-wrap:anywhere}
:where([data-livue-notice]) button{
all:unset;flex:none;box-sizing:border-box;min-height:44px;padding:0 12px;border-radius:6px;font-weight:600;cursor:pointer}
:where([data-livue-notice]) button:hover{background:#8883}
:where([data-livue-notice]) button:focus-visible{outline:2px solid;outline-offset:-2px}
@media (prefers-color-scheme:dark){div:where([data-livue-notice]){
background:var(--livue-notice-background,#2b2f36);color:var(--livue-notice-color,#f0f2f5)}}
@media print{div:where([data-livue-notice]){display:none}}`

interface Button {
  label: string
  onClick(this: void): void
}

export interface NoticeContent {
  kind: string
  text: string
  action?: Button
  dismiss: Button
}

const createButton = ({ label, onClick }: Button): HTMLButtonElement =>
  Object.assign(document.createElement('button'), { type: 'button', textContent: label, onclick: onClick })

/** The `[data-livue-notice]` element. It is in the document only while there is something to say. */
export class NoticeElement {
  #element?: HTMLElement
  #sheet?: CSSStyleSheet
  /** Where the focus was before the user moved it into the notice. */
  #focusedBefore?: HTMLElement
  readonly #observer = new MutationObserver(() => this.#place())

  show({ kind, text, action, dismiss }: NoticeContent): void {
    this.remove()
    this.#addStyles()
    const element = (this.#element = document.createElement('div'))
    Object.assign(element.dataset, { livueNotice: kind })
    element.setAttribute('role', 'alert')
    element.append(Object.assign(document.createElement('span'), { textContent: text }))
    element.append(...(action ? [action, dismiss] : [dismiss]).map(createButton))
    // A click leaves the focus in the field that the user is typing in.
    element.onmousedown = (event) => {
      if (event.target instanceof HTMLButtonElement) event.preventDefault()
    }
    element.onclick = (event) => event.stopPropagation()
    element.onkeydown = (event) => {
      if (event.key !== 'Escape') return
      event.preventDefault()
      dismiss.onClick()
    }
    element.addEventListener('focusin', ({ relatedTarget }) => {
      if (relatedTarget instanceof HTMLElement && !element.contains(relatedTarget))
        this.#focusedBefore = relatedTarget
    })
    this.#place()
    this.#observer.observe(document, { subtree: true, childList: true, attributeFilter: ['open'] })
  }

  remove(): void {
    this.#observer.disconnect()
    if (this.#element?.contains(document.activeElement)) this.#focusedBefore?.focus({ preventScroll: true })
    this.#element?.remove()
    this.#element = this.#focusedBefore = undefined
  }

  /** A Content Security Policy blocks `<style>` elements, but not constructed stylesheets. */
  #addStyles(): void {
    if (!this.#sheet) (this.#sheet = new CSSStyleSheet()).replaceSync(STYLES)
    if (!document.adoptedStyleSheets.includes(this.#sheet)) document.adoptedStyleSheets.push(this.#sheet)
  }

  /** Everything outside a modal dialog is inert, and so can be neither clicked nor read aloud. */
  #place(): void {
    const element = this.#element as HTMLElement
    const modals = [...document.querySelectorAll('dialog:modal')]
    const modal = modals.findLast((one) => one.contains(document.activeElement)) ?? modals.at(-1)
    const parent = modal ?? document.documentElement
    if (element.parentNode === parent) return
    parent.append(element)
    // In the top layer, a dialog's `transform` or `overflow` cannot move or clip it.
    if (!('showPopover' in element)) return
    element.popover = 'manual'
    element.showPopover()
  }
}
