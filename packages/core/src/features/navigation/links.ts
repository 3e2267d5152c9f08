/** The elements that an event passed through, innermost first, those in open shadow roots included. */
export const elementsOf = (event: Event): Element[] =>
  event.composedPath().filter((target) => target instanceof Element)

export const linkIn = (path: Element[]): HTMLAnchorElement | undefined =>
  path.find(
    (element): element is HTMLAnchorElement =>
      /^(a|area)$/.test(element.localName) && element.hasAttribute('href'),
  )

/** False for a click that opens a new tab or window, or saves the link. */
export const isPlainClick = (event: MouseEvent): boolean =>
  !(event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey)

/** Whether a link or a form with this `target` attribute opens in this tab. */
export function opensHere(target: string | null): boolean {
  target ??= document.querySelector<HTMLBaseElement>('base[target]')?.target ?? ''
  return /^(_self)?$/i.test(target)
}

/** Whether following a link replaces this page with another web page. */
export function leavesPage(link: HTMLAnchorElement): boolean {
  // An SVG link's `href` is no string.
  if (typeof link.href !== 'string' || !/^https?:/.test(link.href) || link.isContentEditable) return false
  const isInPage = link.href.startsWith(`${location.href.split('#')[0]}#`)
  return !isInPage && !link.hasAttribute('download') && opensHere(link.getAttribute('target'))
}
