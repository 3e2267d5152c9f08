import { Mark } from '../../../../protocol/src/wire.js'
import { holdCaret } from './browser.js'

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

const CONTROLS = 'input,textarea,select'

/** Tells `v-model` and handlers of a value that a control got before start-up. */
export class ReplayedInput extends Event {
  /** `servedControl` is the one that got the value. Vue may have made the target in its place. */
  constructor(
    type: string,
    readonly servedControl: Element,
  ) {
    super(type, { bubbles: true })
  }
}

/** What the control holds, in a form that `write` takes back. */
function read(control: Control): string | boolean | string[] {
  if (control instanceof HTMLSelectElement) return Array.from(control.selectedOptions, ({ value }) => value)
  return control.type === 'checkbox' || control.type === 'radio'
    ? (control as HTMLInputElement).checked
    : control.value
}

function write(control: Control, value: ReturnType<typeof read>): void {
  if (typeof value === 'boolean') (control as HTMLInputElement).checked = value
  else if (typeof value !== 'string') {
    for (const option of (control as HTMLSelectElement).options)
      option.selected = value.includes(option.value)
  } else if (control.value !== value) control.value = value
}

function wasEdited(control: Control): boolean {
  const input = control as HTMLInputElement
  const { type } = input
  if (type === 'checkbox' || type === 'radio')
    return input.checked !== input.defaultChecked && (input.checked || type === 'checkbox')
  if (type === 'file') return input.value !== ''
  // A select has no `defaultValue`, so it never returns here.
  if (input.value === input.defaultValue) return false
  // Sliders, colours and selects have a value that no attribute shows, so compare with a copy that has been reset.
  const form = document.createElement('form')
  const copy = form.appendChild(control.cloneNode(true) as Control)
  copy.removeAttribute('form')
  HTMLFormElement.prototype.reset.call(form)
  return String(read(copy)) !== String(read(control))
}

/** The element itself, or the one that Vue made in its place. */
function successorOf<Found extends Element>(element: Found, within: ParentNode): Found | undefined {
  if (element.isConnected) return element
  const names = ['id', 'name', Mark.bind].filter((name) => element.hasAttribute(name))
  if (names.length === 0) return undefined
  if (element.matches('[type=radio],[type=checkbox]')) names.push('value')
  return [...within.querySelectorAll<Found>(element.localName)].find((other) =>
    names.every((name) => other.getAttribute(name) === element.getAttribute(name)),
  )
}

/** Runs `mount`, and keeps what the user typed or chose under `root` before it, with the focus and the caret. */
export function keepUserInput(root: ChildNode, mount: () => void): void {
  if (!(root instanceof Element)) return mount()
  const parent = root.parentNode as ParentNode
  const controls = root.matches(CONTROLS) ? [root as Control] : root.querySelectorAll<Control>(CONTROLS)
  const edits: [Control, ReturnType<typeof read>][] = []
  // By index, as a node list's iterator is slow and a page may have hundreds of roots.
  for (let index = 0, control; (control = controls[index]); index++)
    if (wasEdited(control)) edits.push([control, read(control)])
  const active = document.activeElement
  const focused = root.contains(active) ? (active as HTMLInputElement) : undefined
  if (!focused && edits.length === 0) return mount()
  const restoreCaret = holdCaret(focused ?? {})

  mount()

  const nowFocused = focused && successorOf(focused, parent)
  if (nowFocused !== focused) nowFocused?.focus({ preventScroll: true })
  for (const [before, value] of edits) {
    const control = successorOf(before, parent)
    if (!control || (control !== before && before.type === 'file')) continue
    write(control, value)
    // As if typed now, so that `v-model` and handlers learn of it.
    const isStillTyping = control === nowFocused && typeof value === 'string' && control.type !== 'file'
    // Only a `MouseEvent` ticks a box, so this click just runs its handlers.
    const types = [typeof value === 'boolean' && 'click', 'input', !isStillTyping && 'change']
    for (const type of types) if (type) control.dispatchEvent(new ReplayedInput(type, before))
  }
  restoreCaret(nowFocused)
}
