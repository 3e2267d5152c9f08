import type { Runtime } from '../../kernel/types.js'
import { askToConfirm } from '../confirm.js'
import { elementsOf, isPlainClick, leavesPage, linkIn } from '../navigation/links.js'
import { navigationOf } from '../navigation/state.js'
import { savedStateOf } from './saved-state.js'
import { leavingOf, overlaps } from './state.js'

const QUESTION = {
  message: 'You have unsaved changes. Leave this page?',
  confirmText: 'Leave',
  cancelText: 'Stay',
}

/** Asks before a visit, a link, Back, Forward, a reload or closing drops what a `v-confirm-leave` guards. */
export function askBeforeLeaving(runtime: Runtime): void {
  const leaving = leavingOf(runtime)

  /** The guarded elements that have something to lose. A form that is being `submitted` loses nothing. */
  function unsavedElements(submitted?: Element): Element[] {
    const components = [...runtime.components]
    const forms = [submitted, ...leaving.sending.values()]
    return components.flatMap((host) => {
      if (host.host && host.host !== host) return []
      const saved = savedStateOf(host)
      // A `.lazy` field has not written its text to the state yet.
      if (saved.guards.size > 0) runtime.notify('update:collecting', host, host)
      const isUploading = (element: Element): boolean =>
        components.some((one) => (one === host || element.contains(one.el)) && one.helper.uploading)
      return [...saved.guards.values()]
        .filter(
          ({ element, override, bindings }) =>
            override ?? (saved.differsIn(bindings) || isUploading(element)),
        )
        .map(({ element }) => element)
        .filter((element) => !leaving.released.has(element) && !forms.some((form) => overlaps(element, form)))
    })
  }

  /** A second attempt to leave while the dialog is open shares its answer. */
  let asking: Promise<boolean> | undefined
  async function confirm(elements: Element[]): Promise<boolean> {
    if (!elements[0]) return true
    const message = elements[0].getAttribute('data-confirm') || QUESTION.message
    const isAgreed = await (asking ??= askToConfirm(runtime, { ...QUESTION, message }).finally(
      () => (asking = undefined),
    ))
    if (isAgreed) for (const element of elements) leaving.released.add(element)
    return isAgreed
  }

  navigationOf(runtime).mayLeave = ({ element, fields, redirects }, surviving) =>
    confirm(
      unsavedElements(
        (fields || redirects) && element instanceof HTMLFormElement ? element : undefined,
      ).filter((one) => !surviving.some((region) => region.contains(one))),
    )

  // An ordinary link can wait for the application's dialog, which `beforeunload` cannot.
  async function holdLink(event: MouseEvent): Promise<void> {
    const link = linkIn(elementsOf(event))
    if (event.defaultPrevented || !link || !isPlainClick(event) || !leavesPage(link)) return
    const elements = unsavedElements()
    if (elements.length === 0) return
    event.preventDefault()
    // A copy outside the document has the link's `rel` and `referrerpolicy`, and none of its handlers.
    const copy = link.cloneNode() as HTMLAnchorElement
    copy.removeAttribute('onclick')
    if (await confirm(elements)) copy.click()
  }
  const onClick = (event: MouseEvent): void => void holdLink(event)
  // Added anew as each click starts, so that it runs after every handler that may take the click.
  const listenLast = (): void => {
    removeEventListener('click', onClick)
    addEventListener('click', onClick)
  }
  addEventListener('click', listenLast, true)

  addEventListener('beforeunload', (event) => {
    const { submit } = leaving
    if (unsavedElements(submit?.event.defaultPrevented ? undefined : submit?.form).length > 0)
      event.preventDefault()
  })
  // The back/forward cache has kept the edits that the user agreed to leave.
  addEventListener('pageshow', () => {
    leaving.released.clear()
    leaving.submit = undefined
  })
}
