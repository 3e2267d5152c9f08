import type { Runtime } from '../../kernel/types.js'
import { toModifiers } from '../../../../protocol/src/modifiers.js'
import { pace } from '../../support/pace.js'
import { elementsOf, isPlainClick, leavesPage, linkIn, opensHere } from './links.js'
import { navigationOf } from './state.js'
import type { Marker, Trigger } from './types.js'

type Markers = WeakMap<Element, Marker>

const parentOf = ({ parentElement, parentNode }: Element): Element | null =>
  parentNode instanceof ShadowRoot ? parentNode.host : parentElement

/** The nearest marker at or above an element. Outside components it is read from the attribute. */
function markerOf(markers: Markers, start: Element): Marker | undefined {
  for (let element: Element | null = start; element; element = parentOf(element)) {
    if (element.matches('[x-navigate-skip],[v-navigate-skip]')) return undefined
    let marker = markers.get(element)
    for (const name of element.getAttributeNames()) {
      const value = element.getAttribute(name) ?? ''
      const [directive = '', ...names] = name.split('.')
      if (!/^[xv]-navigate$/.test(directive)) continue
      const modifiers = toModifiers(names)
      marker ??= { element, modifiers, value: name[0] === 'x' ? value : '' }
    }
    if (element.matches('[data-livue-navigate]:not([data-livue-navigate=false])'))
      marker ??= { element, modifiers: {}, value: '' }
    if (marker) return marker.value === false ? undefined : marker
  }
  return undefined
}

const isOwnSite = (url: string): boolean => url.startsWith(`${location.origin}/`)

function linkAt(markers: Markers, event: Event): Trigger | undefined {
  const path = elementsOf(event)
  const [target] = path
  if (!target || (target as HTMLElement).isContentEditable) return undefined
  const link = linkIn(path)
  const marker = markerOf(markers, link ?? target)
  if (!marker) return undefined
  const { element, value } = marker
  if (
    typeof value === 'string' &&
    !/^(true)?$/.test(value) &&
    (!link || link === element) &&
    !element.matches('form')
  )
    return { url: value, marker, element }
  return link && leavesPage(link) && isOwnSite(link.href) && !link.matches('[rel~=external]')
    ? { url: link.href, marker, element: link }
    : undefined
}

function submission(
  markers: Markers,
  form: HTMLFormElement,
  submitter?: HTMLElement | null,
): Trigger | undefined {
  // Attributes, because a field named "action" or "method" hides the form's property.
  const read = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name)
  const marker = markerOf(markers, form)
  const method = read('method')?.toLowerCase()
  const url = new URL(read('action') || location.href, document.baseURI).href
  if (!marker || (submitter && form.contains(submitter) && !markerOf(markers, submitter))) return undefined
  if (method === 'dialog' || !isOwnSite(url) || !opensHere(read('target'))) return undefined
  const enctype = method === 'post' ? (read('enctype') ?? 'urlencoded') : undefined
  if (enctype?.toLowerCase() === 'text/plain') return undefined
  return { url, marker, element: form, enctype, fields: new FormData(form, submitter) }
}

/** Turns clicks, submits and typing under `x-navigate` into visits, and hovering into prefetches. */
export function interceptTriggers(runtime: Runtime, go: (trigger: Trigger) => unknown): void {
  const { api, config } = runtime
  const { markers, pending } = navigationOf(runtime)
  /** The debounce key of all typing. The form cannot be the key, because each answer replaces it. */
  const typing = {}
  let hoverTimer: ReturnType<typeof setTimeout> | undefined

  const take = (event: Event, trigger?: Trigger): void => {
    if (!trigger || event.defaultPrevented) return
    event.preventDefault()
    // Pressing a link focuses it, which starts the hover timer just before the click.
    clearTimeout(hoverTimer)
    const { element, marker, enctype, isTyped } = trigger
    // Ignores a second submit of a POST under way. Disabling the button would take its focus away.
    if (enctype && pending.value?.trigger.element === element) return
    const { element: holder, modifiers } = marker as Marker
    const path = location.pathname
    // After a debounce the element must still be on the page. A form that is being typed in may have been
    // replaced by an earlier answer, so there it is enough that the user has not gone to another page.
    const isWanted = (): boolean | undefined =>
      element?.isConnected || (isTyped && [path, new URL(trigger.url).pathname].includes(location.pathname))
    pace(isTyped ? typing : holder, modifiers, () => isWanted() && go(trigger), isTyped)
  }

  // On the window, so that the page's own handlers can prevent a visit.
  addEventListener('click', (event) => {
    if (isPlainClick(event) && config.interceptLinks !== false) take(event, linkAt(markers, event))
  })
  const onSubmit = (event: Event): void => {
    const { target, submitter } = event as SubmitEvent
    if (config.interceptForms !== false)
      take(event, submission(markers, target as HTMLFormElement, submitter))
  }
  addEventListener('submit', onSubmit)
  // `submit` does not leave a shadow root, but the click or the key that causes it does.
  const listenInShadowRoot = (event: Event): void => {
    const root = elementsOf(event)
      .find((element) => element instanceof HTMLFormElement)
      ?.getRootNode()
    if (root instanceof ShadowRoot) root.addEventListener('submit', onSubmit)
  }
  for (const type of ['click', 'keydown']) addEventListener(type, listenInShadowRoot, true)
  for (const type of ['input', 'compositionend']) {
    addEventListener(type, (event) => {
      const { form } = event.composedPath()[0] as HTMLInputElement
      // The runtime replays input from before start-up as untrusted events, which must not start a visit.
      if (!form || !event.isTrusted || (event as InputEvent).isComposing) return
      const { debounce, throttle } = markerOf(markers, form)?.modifiers ?? {}
      const trigger = (debounce || throttle) && config.interceptForms !== false && submission(markers, form)
      if (trigger && !trigger.enctype) take(event, { ...trigger, isTyped: true })
    })
  }

  for (const type of ['pointerover', 'focusin']) {
    addEventListener(type, (event) => {
      clearTimeout(hoverTimer)
      const { url, marker, element } = linkAt(markers, event) ?? {}
      const isWanted = marker?.modifiers.hover && config.prefetchOnHover !== false
      const isBeingVisited = url === pending.value?.trigger.url
      if (url && isWanted && !isBeingVisited && !element?.closest('[x-confirm]'))
        hoverTimer = setTimeout(() => void api.prefetch(url), config.hoverDelay ?? 60)
    })
  }
}
