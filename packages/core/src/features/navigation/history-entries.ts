import { currentEntry, type NavigationState } from './state.js'
import type { Entry, Positions } from './types.js'

const REMEMBERED_ENTRIES = 50
const SCROLLERS = ['data-livue-scroll', 'v-scroll', 'x-scroll']

function scrollers(): [name: string, element: Element][] {
  const named = SCROLLERS.flatMap((attribute) =>
    Array.from(document.querySelectorAll(`[${attribute}]`), (element, index): [string, Element] => [
      // Outside components, `v-scroll="'menu'"` still has its quotes.
      element.getAttribute(attribute)?.replace(/^'|'$/g, '') || element.id || `#${index}`,
      element,
    ]),
  )
  return [['', document.scrollingElement ?? document.documentElement], ...named]
}

export const readPositions = (): Positions =>
  Object.fromEntries(scrollers().map(([name, { scrollLeft, scrollTop }]) => [name, [scrollLeft, scrollTop]]))

export function restorePositions(positions: Positions): void {
  for (const [name, element] of scrollers()) {
    if (!Object.hasOwn(positions, name)) continue
    const [left, top] = positions[name] ?? []
    element.scrollTo({ left, top, behavior: 'instant' })
  }
}

function writeEntry(method: 'pushState' | 'replaceState', entry: Entry, url?: URL): void {
  // A new page starts with none of the old one's state.
  const state: unknown = url ? { livue: entry } : { ...history.state, livue: { ...currentEntry(), ...entry } }
  history[method](state, '', url)
}

/** History entries, and how far each was scrolled. */
export class Entries {
  readonly #positions = new Map<string, Positions>()

  constructor(readonly state: NavigationState) {
    // Recorded on every scroll, because by `popstate` the entry that the user left is no longer current.
    addEventListener('scroll', () => this.#remember(), { capture: true, passive: true })
  }

  #key = (): string => `${currentEntry().page} ${location.href}`

  #remember(): void {
    if (currentEntry().page !== this.state.shown.page) return
    this.#positions.delete(this.#key())
    this.#positions.set(this.#key(), readPositions())
    const [oldest = ''] = this.#positions.keys()
    if (this.#positions.size > REMEMBERED_ENTRIES) this.#positions.delete(oldest)
  }

  /** Pushes or replaces an entry for a new page. Throws if the browser refuses, as it may after many writes. */
  enter(url: URL, mode: 'push' | 'replace'): void {
    const page = Math.random().toString(36).slice(2)
    if (mode === 'push' && currentEntry().page === this.state.shown.page) {
      this.#remember()
      // Also saved in `history.state`, which survives a reload.
      writeEntry('replaceState', { scroll1: readPositions() })
    }
    writeEntry(`${mode}State`, { page }, url)
    this.state.shown = { page, path: url.pathname }
  }

  /** Marks the entry that Back or Forward reached as shown, and returns its scroll positions. */
  return(): Positions {
    const positions = this.#positions.get(this.#key()) ?? currentEntry().scroll1 ?? {}
    if (!currentEntry().page) writeEntry('replaceState', { page: Math.random().toString(36).slice(2) })
    this.state.shown = { page: currentEntry().page, path: location.pathname }
    return { '': [0, 0], ...positions }
  }
}

/** The element that the address's `#` names. */
export function anchorOf({ hash }: URL): HTMLElement | undefined {
  let name = hash.slice(1)
  try {
    name = decodeURIComponent(name)
  } catch {
    // Not valid percent-encoding, so the name is used as it is written.
  }
  return name ? (document.getElementById(name) ?? document.getElementsByName(name)[0]) : undefined
}
