import { currentEntry, type NavigationState } from './state.js'
import type { HistoryEntry, Positions } from './types.js'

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

function writeEntry(method: 'pushState' | 'replaceState', entry: HistoryEntry, url?: URL): void {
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
    if (currentEntry().page !== this.state.shown.value.page) return
    this.#positions.delete(this.#key())
    this.#positions.set(this.#key(), readPositions())
    const [oldest = ''] = this.#positions.keys()
    if (this.#positions.size > REMEMBERED_ENTRIES) this.#positions.delete(oldest)
  }

  /** Pushes or replaces an entry for a new page. Throws if the browser refuses, as it may after many writes. */
  enter(url: URL, mode: 'push' | 'replace'): void {
    const page = Math.random().toString(36).slice(2)
    if (mode === 'push' && currentEntry().page === this.state.shown.value.page) {
      this.#remember()
      // Also saved in `history.state`, which survives a reload.
      writeEntry('replaceState', { scroll1: readPositions() })
    }
    const index = (currentEntry().index ?? 0) + Number(mode === 'push')
    writeEntry(`${mode}State`, { page, index }, url)
    this.state.noteEntry()
  }

  /** Marks the entry that Back or Forward reached as shown, and returns its scroll positions. */
  return(): Positions {
    const positions = this.#positions.get(this.#key()) ?? currentEntry().scroll1 ?? {}
    if (!currentEntry().page) writeEntry('replaceState', { page: Math.random().toString(36).slice(2) })
    this.state.noteEntry()
    return { '': [0, 0], ...positions }
  }

  /** Goes back to the entry of the page on show, after a Back or Forward that the user did not confirm. */
  undoTraversal(): void {
    const { page, index, url } = this.state.shown.value
    const steps = index - (currentEntry().index ?? 0)
    if (steps) return history.go(steps)
    // An older runtime or another script wrote the entries, so the way back is unknown.
    writeEntry('pushState', { page, index: index + 1 }, url)
    this.state.noteEntry()
  }

  /** Makes `:target` match the anchor. Only a real jump does that, and `pushState` does not. */
  markTarget(anchor: Element): void {
    if (anchor.matches(':target') || anchor !== anchorOf(location)) return
    const { state } = history
    this.state.isJumping = true
    location.replace(location.href)
    this.state.isJumping = false
    // The jump clears the entry's state.
    history.replaceState(state, '')
  }
}

/** The element that the address's `#` names. */
export function anchorOf({ hash }: { hash: string }): HTMLElement | undefined {
  const find = (name: string): HTMLElement | undefined =>
    document.getElementById(name) ??
    [...document.getElementsByName(name)].find(({ localName }) => localName === 'a')
  const name = hash.slice(1)
  try {
    return name ? (find(name) ?? find(decodeURIComponent(name))) : undefined
  } catch {
    // The name is not valid percent-encoding.
    return undefined
  }
}
