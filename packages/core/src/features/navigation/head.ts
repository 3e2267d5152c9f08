import { whenAborted } from '../../kernel/dom/browser.js'
import type { Runtime } from '../../kernel/runtime.js'
import { whenLoaded } from '../../support/asset-loader.js'
import { shown } from './index.js'
import type { Permit } from './policy.js'
import { resolve } from './scripts.js'

/** Tags that describe one page. */
const DESCRIPTIVE =
  'base,meta:not([charset],[http-equiv]),link:not([rel~=stylesheet],[rel$=preload]),script[type$=json]'
const STYLES = 'style,link[rel~=stylesheet]'

function signatureOf(element: Element, base: string): string {
  const attributes = [...element.attributes]
    .filter(({ name }) => name !== 'nonce')
    .map(({ name, value }) => `${name}=${name === 'href' ? resolve(element, name, base) : value}`)
  return [element.localName, ...attributes.sort(), element.textContent].join('\n')
}

/** Makes the document's head that of each page in turn. */
export class Head {
  /** The styles that came in a page's markup. Those that scripts or components have added are not ours to remove. */
  readonly #styles = new Map<string, Element>()

  constructor(
    readonly runtime: Runtime,
    firstUrl: string,
  ) {
    // A bundler's or a library's own `<style>` cannot be told from the first page's, so those stay.
    for (const link of document.head.querySelectorAll('link[rel~=stylesheet]:not([data-livue-asset])'))
      if (shown.firstHead?.includes(link)) this.#styles.set(signatureOf(link, firstUrl), link)
  }

  /** Fetches the page's new stylesheets without applying them. Gives the function that switches over. */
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
    // From the last, so that each new one goes before the sheet that follows it in the page.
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
        // A persisted component may still need its own.
        if (!style.hasAttribute('data-livue-asset')) this.#styles.set(signature, style)
      }
      for (const [signature, style] of this.#styles) {
        if (!wanted.has(signature) && this.#styles.delete(signature)) style.remove()
      }
      describe(page, base)
    }
  }
}

export function grantNonce(element: HTMLElement, permit: Permit): void {
  const nonce = permit.nonceFor(element)
  element.removeAttribute('nonce')
  if (nonce) element.nonce = nonce
}

/** Takes the page's title, descriptive tags and language. */
function describe(page: Document, base: string): void {
  document.title = page.title
  const fresh = new Map(
    Array.from(page.head.querySelectorAll(DESCRIPTIVE), (tag) => [signatureOf(tag, base), tag]),
  )
  for (const tag of document.head.querySelectorAll(DESCRIPTIVE))
    if (!fresh.delete(signatureOf(tag, base))) tag.remove()
  document.head.append(...fresh.values())
  // Not its classes, where scripts keep such things as the theme.
  for (const name of ['lang', 'dir']) {
    const value = page.documentElement.getAttribute(name)
    if (value === null) document.documentElement.removeAttribute(name)
    else document.documentElement.setAttribute(name, value)
  }
}
