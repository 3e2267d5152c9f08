import { nextTick } from 'vue'

const ENDING_EVENTS = ['click', 'submit']

/** Whether the browser follows this event with others, as it follows a click on a checkbox with `change`. */
function leadsToMore(event: Event): boolean {
  const control = (event.composedPath()[0] as Element).closest?.<HTMLButtonElement>(
    'button,input,label,select',
  )
  if (event.type !== 'click' || !control || control.type === 'button') return false
  return control.localName !== 'button' || control.form !== null
}

/**
 * Calls back once all the listeners and watchers of the current event have run. A timer alone would do, but
 * after a click the browser holds timers back until it has painted, which takes half a frame or more.
 */
export function afterEvent(callback: () => void): void {
  const waiting = new AbortController()
  const { signal } = waiting
  const end = (): void => {
    if (signal.aborted) return
    waiting.abort()
    callback()
  }
  for (const type of ENDING_EVENTS)
    addEventListener(type, (event) => leadsToMore(event) || nextTick(end), { signal })
  setTimeout(end)
}
