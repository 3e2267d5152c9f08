import { parseDocument } from '../../kernel/dom/browser.js'
import { walkElements } from '../../kernel/dom/fences.js'
import { destroyWithin } from '../../kernel/page.js'
import type { Runtime } from '../../kernel/types.js'
import { BOOT_QUEUE, Mark, type PageData } from '../../../../protocol/src/wire.js'
import { grantNonce } from './head.js'
import type { Permit } from './policy.js'

const PERSIST = 'data-livue-persist'

/** The regions of a body that may outlive it, by name. Components are not searched, as Vue owns their nodes. */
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
  // DOMParser leaves a declarative shadow root as a `<template>`.
  const hasShadowRoots = /\sshadowrootmode\b/i.test(html) && 'parseHTMLUnsafe' in Document
  const page = hasShadowRoots ? Document.parseHTMLUnsafe(html) : parseDocument(html)
  // DOMParser runs with scripting off, so it builds the elements in `<noscript>`, which would then load.
  for (const fallback of page.querySelectorAll('noscript')) fallback.textContent = ''
  return page
}

/** The persisted regions on show that a swap keeps: those that `page` also has, or all if it is not known yet. */
export function survivingRegions(page?: Document): Element[] {
  const wanted = page && persistedIn(page.body)
  return [...persistedIn(document.body)]
    .filter(([name]) => wanted?.has(name) ?? true)
    .map(([, region]) => region)
}

/** Replaces the document's body with a fetched page's, and destroys the old body's components. */
export function swapBody(runtime: Runtime, { body }: Document, permit: Permit): void {
  const old = document.body
  const [kept, placeholders] = [persistedIn(old), persistedIn(body)]
  for (const style of body.querySelectorAll<HTMLElement>('style,link')) grantNonce(style, permit)
  // The new page's copy of a persisted region is emptied first, so that its frames and media never load.
  for (const [name, placeholder] of placeholders) if (kept.has(name)) placeholder.replaceChildren()
  old.after(body)
  for (const [name, placeholder] of placeholders) {
    const region = kept.get(name)
    if (!region) continue
    const parent = placeholder.parentNode as ParentNode & Partial<Record<'moveBefore', Node['insertBefore']>>
    // `moveBefore` keeps frames, media and the focus, which `insertBefore` resets.
    if (parent.moveBefore) parent.moveBefore(region, placeholder)
    else parent.insertBefore(region, placeholder)
    placeholder.remove()
  }
  destroyWithin(runtime, old)
  old.remove()
}

/**
 * Drops start-up data for components that are not in the document. The new page sent it for its copies
 * of the persisted regions, which were discarded, so it would stay in memory for good.
 */
export function dropUnplaced(): void {
  const placed = new Set(
    Array.from(document.querySelectorAll(`[${Mark.id}]`), (root) => root.getAttribute(Mark.id)),
  )
  const queue: unknown = Reflect.get(window, BOOT_QUEUE)
  for (const [{ components }] of Array.isArray(queue) ? (queue as [PageData][]) : [])
    for (const id of Object.keys(components)) if (!placed.has(id)) delete components[id]
}
