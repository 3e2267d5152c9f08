import type { Runtime } from '../../kernel/runtime.js'
import { toModifiers } from '../../../../protocol/src/modifiers.js'
import { pace } from '../../support/pace.js'
import { bound, pending } from './index.js'
import type { Marker, Trigger } from './types.js'

/** Typing is paced as one, because each answer brings a new form. */
const typing = {}

/** The nearest marker at or above an element. Outside components, either spelling is only an attribute. */
function markerOf(start: Element): Marker | undefined {
  for (let element: Element | null = start; element; element = element.parentElement) {
    if (element.matches('[x-navigate-skip],[v-navigate-skip]')) return undefined
    let marker = bound.get(element)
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

function linkAt({ target }: Event): Trigger | undefined {
  if (!(target instanceof Element) || (target as HTMLElement).isContentEditable) return undefined
  const link = target.closest<HTMLAnchorElement>('a[href],area[href]')
  const marker = markerOf(link ?? target)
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

function submission(form: HTMLFormElement, submitter?: HTMLElement | null): Trigger | undefined {
  // Attributes, because a field named "action" or "method" hides the form's property.
  const read = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name)
  const marker = markerOf(form)
  const method = read('method')?.toLowerCase()
  const url = new URL(read('action') || location.href, document.baseURI).href
  if (!marker || (submitter && form.contains(submitter) && !markerOf(submitter))) return undefined
  if (method === 'dialog' || !staysHere(url, read('target'))) return undefined
  const enctype = method === 'post' ? (read('enctype') ?? 'urlencoded') : undefined
  return { url, marker, element: form, enctype, fields: new FormData(form, submitter) }
}

/** Turns clicks, submits and typing under `x-navigate` into visits, and hovering into prefetches. */
export function interceptTriggers(runtime: Runtime, go: (trigger: Trigger) => unknown): void {
  const { api, config } = runtime

  const take = (event: Event, trigger?: Trigger): void => {
    if (!trigger || event.defaultPrevented) return
    event.preventDefault()
    const { element, marker, enctype, isTyped } = trigger
    // The button stays enabled, and so keeps the focus.
    if (enctype && pending.value?.trigger.element === element) return
    const { element: holder, modifiers } = marker as Marker
    const path = location.pathname
    // An answer to earlier typing may have replaced the form meanwhile. Leaving its page ends the wait.
    const isWanted = (): boolean | undefined =>
      element?.isConnected || (isTyped && [path, new URL(trigger.url).pathname].includes(location.pathname))
    pace(isTyped ? typing : holder, modifiers, () => isWanted() && go(trigger), isTyped)
  }

  // On the window, so that the page's own handlers can prevent a visit.
  addEventListener('click', (event) => {
    const isModified = event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey
    if (!isModified && config.interceptLinks !== false) take(event, linkAt(event))
  })
  addEventListener('submit', (event) => {
    if (config.interceptForms !== false)
      take(event, submission(event.target as HTMLFormElement, event.submitter))
  })
  for (const type of ['input', 'compositionend']) {
    addEventListener(type, (event) => {
      const { form } = event.target as HTMLInputElement
      // Start-up replays what was typed before it, which must not ask for the page again.
      if (!form || !event.isTrusted || (event as InputEvent).isComposing) return
      const { debounce, throttle } = markerOf(form)?.modifiers ?? {}
      const trigger = (debounce || throttle) && config.interceptForms !== false && submission(form)
      if (trigger && !trigger.enctype) take(event, { ...trigger, isTyped: true })
    })
  }

  let hovering: ReturnType<typeof setTimeout> | undefined
  for (const type of ['pointerover', 'focusin']) {
    addEventListener(type, (event) => {
      clearTimeout(hovering)
      const { url, marker, element } = linkAt(event) ?? {}
      const isWanted = marker?.modifiers.hover && config.prefetchOnHover !== false
      if (url && isWanted && !element?.closest('[x-confirm]'))
        hovering = setTimeout(() => void api.prefetch(url), config.hoverDelay ?? 60)
    })
  }
}
