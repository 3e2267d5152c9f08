import { whenAborted } from '../../kernel/dom/browser.js'
import type { Runtime } from '../../kernel/types.js'
import { whenLoaded } from '../../support/asset-loader.js'
import type { Permit } from './policy.js'
import { resolve } from './scripts.js'
import { navigationOf } from './state.js'

/** Tags that belong to one page, and are replaced at every visit. */
const DESCRIPTIVE =
  'base,meta:not([charset],[http-equiv],[property=csp-nonce]),link:not([rel~=stylesheet],[rel$=preload]),script[type$=json]'
const STYLES = 'style,link[rel~=stylesheet]'

function signatureOf(element: Element, base: string): string {
  const attributes = [...element.attributes]
    .filter(({ name }) => name !== 'nonce')
    .map(({ name, value }) => `${name}=${name === 'href' ? resolve(element, name, base) : value}`)
  return [element.localName, ...attributes.sort(), element.textContent].join('\n')
}

/** Merges each visited page's head into the document's. */
export class Head {
  /** The styles that came in a page's markup. Those that scripts or components have added are not ours to remove. */
  readonly #styles = new Map<string, Element>()

  constructor(readonly runtime: Runtime) {
    const { firstUrl, firstHead } = navigationOf(runtime)
    // Links only: a `<style>` that a bundler or a library added looks like one from the markup, so all stay.
    for (const link of document.head.querySelectorAll('link[rel~=stylesheet]:not([data-livue-asset])'))
      if (firstHead.includes(link)) this.#styles.set(signatureOf(link, firstUrl), link)
  }

  /** Fetches the page's new stylesheets without applying them. The returned function applies the new head. */
  async prepare(page: Document, base: string, permit: Permit, signal: AbortSignal): Promise<() => void> {
    const { head } = document
    const present = new Map<string, Element>()
    for (const style of head.querySelectorAll(STYLES))
      present.set(signatureOf(style, document.baseURI), style)
    for (const entry of this.#styles) present.set(...entry)

    const wanted = new Set<string>()
    const added: { signature: string; style: HTMLElement; media: string | null }[] = []
    const loads: Promise<unknown>[] = []
    const discard = (): void => added.forEach(({ style }) => style.remove())
    // In reverse, so that each new sheet can be inserted before its successor. That keeps the cascade's order.
    let next: Element | null = null
    for (const style of [...page.head.querySelectorAll<HTMLElement>(STYLES)].reverse()) {
      const signature = signatureOf(style, base)
      if (wanted.has(signature)) continue
      wanted.add(signature)
      if (!present.get(signature)?.isConnected) {
        added.push({ signature, style, media: style.getAttribute('media') })
        style.setAttribute('media', 'not all')
        grantNonce(style, permit)
        if (style.hasAttribute('href')) {
          const href = resolve(style, 'href', base)
          style.setAttribute('href', href)
          if (style.matches(':not([disabled],[href=""]):is(:not([type]),[type="text/css"])'))
            loads.push(whenLoaded(this.runtime, style, href))
        }
        present.set(signature, head.insertBefore(style, next))
      }
      next = present.get(signature) ?? null
    }
    signal.addEventListener('abort', discard)
    await Promise.race([Promise.all(loads), whenAborted(signal)])

    return () => {
      signal.removeEventListener('abort', discard)
      for (const { signature, style, media } of added) {
        if (media === null) style.removeAttribute('media')
        else style.setAttribute('media', media)
        // A component's stylesheet is never removed, because a persisted component may still use it.
        if (!style.hasAttribute('data-livue-asset')) this.#styles.set(signature, style)
      }
      for (const [signature, style] of this.#styles) {
        if (!wanted.has(signature) && this.#styles.delete(signature)) style.remove()
      }
      describe(page, base)
    }
  }
}

/** Replaces the fetched page's nonce on an element with this document's, or removes one that is not valid. */
export function grantNonce(element: HTMLElement, permit: Permit): void {
  const nonce = permit.nonceFor(element)
  element.removeAttribute('nonce')
  if (nonce) element.nonce = nonce
}

/** Copies the page's title, descriptive tags and language. */
function describe(page: Document, base: string): void {
  document.title = page.title
  const fresh = new Map(
    Array.from(page.head.querySelectorAll(DESCRIPTIVE), (tag) => [signatureOf(tag, base), tag]),
  )
  for (const tag of document.head.querySelectorAll(DESCRIPTIVE))
    // A `<base>` keeps the address that it resolved to when it was inserted, so even an equal one is replaced.
    if (tag.localName === 'base' || !fresh.delete(signatureOf(tag, base))) tag.remove()
  document.head.append(...fresh.values())
  // The classes of `<html>` are left alone, because scripts keep state there, such as the theme.
  for (const name of ['lang', 'dir']) {
    const value = page.documentElement.getAttribute(name)
    if (value === null) document.documentElement.removeAttribute(name)
    else document.documentElement.setAttribute(name, value)
  }
}
