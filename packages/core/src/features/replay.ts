import { nextTick } from 'vue'
import { Mark } from '../../../protocol/src/wire.js'
import type { EarlyEvents } from '../../../protocol/src/wire/early-events.js'
import { LiVueError } from '../kernel/errors.js'
import type { Runtime } from '../kernel/types.js'

/** The attributes that identify a control, even after Vue has replaced its element. */
const identify = (control: Element): string =>
  ['id', 'name', 'type', Mark.bind].map((name) => control.getAttribute(name)).join()

const controlsOf = (form: Element): string =>
  [form, ...form.querySelectorAll('input,textarea,select')].map(identify).join()

const BUTTON = 'button,a,[role=button]'
const buttonIn = (path: Element[]): Element | undefined => path.find((one) => one.matches?.(BUTTON))

const labelOf = (element: Element): string =>
  element.textContent.trim() || (element.getAttribute('aria-label') ?? '')

/** The element that Vue made in another's place, if just one fits under the nearest ancestor that is left. */
function successorIn(
  path: Element[],
  selector: string,
  fits: (one: Element) => boolean,
): Element | undefined {
  const found = [...(path.find(({ isConnected }) => isConnected)?.querySelectorAll(selector) ?? [])].filter(
    fits,
  )
  const [successor, other] = found.filter((one, index) => !one.contains(found[index + 1] ?? null))
  return other ? undefined : successor
}

/** Submits the form again. Like `click`, it returns false if the element is no longer on the page. */
function submit({ submitter }: SubmitEvent, path: Element[]): boolean {
  let form = path[0] as HTMLFormElement | undefined
  if (form && !form.isConnected) {
    const [controls, label] = [controlsOf(form), submitter && labelOf(submitter)]
    form = successorIn(path, 'form', (one) => controlsOf(one) === controls) as HTMLFormElement | undefined
    submitter = [...(form?.querySelectorAll('button') ?? [])].find((one) => labelOf(one) === label) ?? null
  }
  // A click also runs the button's own handler, and does nothing if the button has become disabled.
  if (submitter?.isConnected) submitter.click()
  else form?.requestSubmit()
  return form !== undefined
}

function click(event: MouseEvent, path: Element[]): boolean {
  const clicked = path[0] as Element
  const button = path.find((one) => one.matches?.(`${BUTTON},[${Mark.standIn}]`))
  const label = labelOf(button ?? clicked)
  const target =
    [clicked, button].find((one) => one?.isConnected) ??
    (label ? successorIn(path, '*', (one) => labelOf(one) === label) : undefined)
  if (!target?.closest('button:disabled')) target?.dispatchEvent(new MouseEvent('click', event))
  // Other elements seldom have a handler, and a click on text needs no notice.
  return target !== undefined || !button
}

/** Runs the field's handlers for Enter. Returns false if one of them keeps the key from submitting the form. */
function pressEnter(event: KeyboardEvent, field: Element, isReleased: boolean): boolean {
  const send = (type: string): boolean => field.dispatchEvent(new KeyboardEvent(type, event))
  const submits = send('keydown') && send('keypress')
  if (isReleased) send('keyup')
  return submits
}

/** Does again what the user did before start-up, in order. `release` ends the holding. */
export async function replay(
  runtime: Runtime,
  waiting: EarlyEvents<Element, Event>['held'],
  release: () => void,
): Promise<void> {
  // Directives such as `v-navigate` load their code as they mount.
  await Promise.allSettled(runtime.page.loading)
  // Clicks on the parts of one button count as one.
  const held = new Map([...waiting].map(([target, entry]) => [buttonIn(entry[1]) ?? target, entry])).values()
  release()
  const unsubmitted = new Set<unknown>()
  for (const [event, path, keyUp] of held) {
    // After the render that shows what was typed or clicked before, which may enable the button.
    await nextTick()
    const target = path[0] as HTMLInputElement
    if (event instanceof KeyboardEvent) {
      const field = target.isConnected
        ? target
        : successorIn(path, 'input', (one) => identify(one) === identify(target))
      if (field && !pressEnter(event, field, keyUp !== undefined))
        unsubmitted.add(path.find((one) => one instanceof HTMLFormElement))
      continue
    }
    if (
      event instanceof MouseEvent
        ? click(event, path)
        : unsubmitted.has(target) || submit(event as SubmitEvent, path)
    )
      continue
    const message = `A ${event.type} from before start-up was not run, as its element is no longer on the page.`
    runtime.report(new LiVueError('view.changed', message))
  }
}
