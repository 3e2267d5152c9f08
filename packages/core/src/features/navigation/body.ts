import { parseDocument } from '../../kernel/dom/browser.js'
import { walkElements } from '../../kernel/dom/fences.js'
import { destroyWithin } from '../../kernel/page.js'
import { BOOT_QUEUE, Mark, type PageData } from '../../../../protocol/src/wire.js'
import { grantNonce } from './head.js'
import type { Permit } from './policy.js'

const PERSIST = 'data-livue-persist'

/** The regions of a body that may outlive it, by name. What is inside a component belongs to Vue. */
function persistedIn(body: Element): Map<string, Element> {
  const regions = new Map<string, Element>()
  walkElements(body, (element) => {
    const name = element.getAttribute(PERSIST)
    if (name !== null) regions.set(name, element)
    return name !== null || element.hasAttribute(Mark.id)
  })
  return regions
}

export function parsePage(html: string): Document {
  const page = parseDocument(html)
  // This parser has scripting off, and so has made elements of what a browser takes for text.
  for (const fallback of page.querySelectorAll('noscript')) fallback.textContent = ''
  return page
}

/** Puts a fetched page's body in the place of the one on show, whose components end. */
export function swapBody({ body }: Document, permit: Permit): void {
  const old = document.body
  const [kept, places] = [persistedIn(old), persistedIn(body)]
  for (const style of body.querySelectorAll<HTMLElement>('style,link')) grantNonce(style, permit)
  // A stand-in must not begin to load or play.
  for (const [name, place] of places) if (kept.has(name)) place.replaceChildren()
  old.after(body)
  for (const [name, place] of places) {
    const region = kept.get(name)
    if (!region) continue
    const parent = place.parentNode as ParentNode & Partial<Record<'moveBefore', Node['insertBefore']>>
    // Where the browser has it, frames, media and the focus survive the move.
    if (parent.moveBefore) parent.moveBefore(region, place)
    else parent.insertBefore(region, place)
    place.remove()
  }
  destroyWithin(old)
  old.remove()
}

/** The page has described the components of its persisted regions too. Nothing would ever take those. */
export function dropUnplaced(): void {
  const placed = new Set(
    Array.from(document.querySelectorAll(`[${Mark.id}]`), (root) => root.getAttribute(Mark.id)),
  )
  const queue: unknown = Reflect.get(window, BOOT_QUEUE)
  for (const [{ components }] of Array.isArray(queue) ? (queue as [PageData][]) : [])
    for (const id of Object.keys(components)) if (!placed.has(id)) delete components[id]
}
