import type { Runtime } from '../../kernel/types.js'
import { toModifiers } from '../../../../protocol/src/modifiers.js'
import { pace } from '../../support/pace.js'
import { navigationOf } from './state.js'
import type { Marker, Trigger } from './types.js'

type Markers = WeakMap<Element, Marker>

/** The nearest marker at or above an element. Outside components it is read from the attribute. */
function markerOf(markers: Markers, start: Element): Marker | undefined {
  for (let element: Element | null = start; element; element = element.parentElement) {
    if (element.matches('[x-navigate-skip],[v-navigate-skip]')) return undefined
    let marker = markers.get(element)
    for (const name of element.getAttributeNames()) {
      const value = element.getAttribute(name) ?? ''
      const [directive = '', ...names] = name.split('.')
      if (!/^[xv]-navigate$/.test(directive)) continue
      const modifiers = toModifiers(names)
      marker ??= { element, modifiers, value: name[0] === 'x' ? value : '' }
    }
    if (marker) return marker.value === false ? undefined : marker
  }
  return undefined
}

/** Whether the browser would show this address in this tab, from this site. */
function staysHere(url: string, target: string | null): boolean {
  target ??= document.querySelector<HTMLBaseElement>('base[target]')?.target ?? ''
  return /^(_self)?$/.test(target) && url.startsWith(`${location.origin}/`)
}

function linkAt(markers: Markers, { target }: Event): Trigger | undefined {
  if (!(target instanceof Element) || (target as HTMLElement).isContentEditable) return undefined
  const link = target.closest<HTMLAnchorElement>('a[href],area[href]')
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
  // An SVG link's `href` is no string.
  if (typeof link?.href !== 'string' || link.matches('[download],[rel~=external]')) return undefined
  const isInPage = link.href.startsWith(`${location.href.split('#')[0]}#`)
  return !isInPage && staysHere(link.href, link.getAttribute('target'))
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
  if (method === 'dialog' || !staysHere(url, read('target'))) return undefined
  const enctype = method === 'post' ? (read('enctype') ?? 'urlencoded') : undefined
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
    const isModified = event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey
    if (!isModified && config.interceptLinks !== false) take(event, linkAt(markers, event))
  })
  addEventListener('submit', (event) => {
    if (config.interceptForms !== false)
      take(event, submission(markers, event.target as HTMLFormElement, event.submitter))
  })
  for (const type of ['input', 'compositionend']) {
    addEventListener(type, (event) => {
      const { form } = event.target as HTMLInputElement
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
