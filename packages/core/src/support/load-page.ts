export const withoutHash = (url: string | URL): string => String(url).replace(/#.*/s, '')

/** Fired on `window` when the runtime starts a full load. */
export const LEAVING_EVENT = 'livue:leaving'

/** Makes a full load of an address, also of one that differs from the current address only by its `#`. */
export function loadPage(target: string | URL, mode: 'assign' | 'replace' = 'assign'): void {
  const url = new URL(target, document.baseURI)
  const { href } = location
  dispatchEvent(new Event(LEAVING_EVENT))
  if (!url.href.includes('#') || withoutHash(url) !== withoutHash(href)) return location[mode](url)
  // The browser would only scroll, and a reload would restore the old scroll position. So the entry first
  // gets an equivalent address, with an empty query parameter, from which this one is another page.
  const detour = withoutHash(href) + (withoutHash(href).includes('?') ? '&' : '?')
  history[mode === 'assign' && url.href !== href ? 'pushState' : 'replaceState'](history.state, '', detour)
  location.replace(url)
}
