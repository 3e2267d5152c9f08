import morphdom from 'morphdom'
import { copyAttributes, holdsSvg, parseDocument, parseInert } from '../../kernel/dom/browser.js'
import { walkElements } from '../../kernel/dom/fences.js'
import { destroyWithin } from '../../kernel/page.js'
import type { Runtime } from '../../kernel/types.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { markupOf } from './markup.js'
import { INSIDE, morphRoot, type Mode } from './patch-source.js'

const STARTS = `[x-data],[x-init],[${Mark.snapshot}]`

/** A node that holds what the markup gives inside `parent`. */
function parseIn(parent: Element | null, html: string): ParentNode {
  return holdsSvg(parent) ? (parseInert(`<svg>${html}</svg>`).firstChild as Element) : parseInert(html)
}

/** The elements at and under `root`, except those from `unsafeHtml`. */
function trustedIn(root: Node): Set<Element> {
  const found = new Set<Element>()
  walkElements(root, (element) => !found.add(element))
  return found
}

/** Vue removes the root of a component that is destroyed, so the new nodes go in first. */
function replace(runtime: Runtime, target: Element, nodes: Node[]): void {
  target.replaceWith(...nodes)
  destroyWithin(runtime, target)
}

/** morphdom would reset the field. This keeps what the user entered, unless the server has changed it too. */
function updateField(from: HTMLInputElement, to: HTMLInputElement): void {
  const { defaultValue, defaultChecked } = from
  for (const name of from.getAttributeNames()) if (!to.hasAttribute(name)) from.removeAttribute(name)
  copyAttributes(to, from)
  if (from.localName === 'textarea') from.defaultValue = to.defaultValue
  if (defaultChecked !== to.defaultChecked) from.checked = to.defaultChecked
  if (defaultValue !== to.defaultValue && !from.matches(':focus,[type=file]')) from.value = to.value
}

/** The same for a select. Call the result after the morph. */
function keepChoice(from: HTMLSelectElement, to: HTMLSelectElement): () => void {
  const served = ({ options }: HTMLSelectElement): string =>
    [...options].flatMap(({ defaultSelected, value }) => (defaultSelected ? value : [])).join()
  const chosen = [...(served(from) === served(to) ? from : to).selectedOptions].map(({ value }) => value)
  const defaults = [...to.options].map(({ defaultSelected }) => defaultSelected)
  return () => {
    const options = [...from.options]
    options.forEach((option, index) => (option.defaultSelected = defaults[index] ?? false))
    const isOffered = options.some(({ value }) => chosen.includes(value))
    for (const option of options)
      option.selected = isOffered ? chosen.includes(option.value) : option.defaultSelected
  }
}

function morphPage(runtime: Runtime, target: Element, next: Element, childrenOnly?: boolean): void {
  const all = [...runtime.components].map(({ el }) => el)
  const roots = new Set<Node | null>(
    all.filter((root) => target.contains(root) && !(childrenOnly && root === target)),
  )
  const isOwned = (node: Node | null): boolean => !!node && (roots.has(node) || isOwned(node.parentNode))
  const replaced: [Element, Element][] = []
  const choices: (() => void)[] = []
  const trusted = trustedIn(next)
  morphdom(target, next, {
    childrenOnly,
    // Elements inside components get no key, or morphdom would move them out to match an id.
    getNodeKey: (node) =>
      (node instanceof Element && !isOwned(node.parentNode) && node.getAttribute('id')) || undefined,
    onBeforeElUpdated(from, to) {
      if (roots.has(from) || (to.matches(STARTS) && !('Alpine' in window))) {
        if (!trusted.has(to) || !morphRoot(runtime, from, markupOf(to))) replaced.push([from, to])
        return false
      }
      // Stripping `open` from a modal dialog would hide it and leave the page inert.
      if (from.matches('dialog:modal')) to.setAttribute('open', '')
      if (from instanceof HTMLSelectElement) choices.push(keepChoice(from, to as HTMLSelectElement))
      if (!from.matches('input,textarea')) return true
      updateField(from as HTMLInputElement, to as HTMLInputElement)
      return false
    },
  })
  for (const restore of choices) restore()
  for (const [from, to] of replaced) replace(runtime, from, [to])
}

/** Patches elements that Vue does not own. */
export function patchPage(runtime: Runtime, target: Element, mode: Mode, html: string): void {
  const holder = parseIn(INSIDE.test(mode) ? target : target.parentElement, html)
  const nodes = [...holder.childNodes]
  if (mode === 'remove') replace(runtime, target, [])
  else if (mode.startsWith('outer')) {
    const next = target.matches('html,head,body')
      ? parseDocument(html).querySelector(target.localName)
      : [...trustedIn(holder)].find((element) => element !== holder)
    // With only `unsafeHtml` in it, the patch goes in whole, so that its fence stays.
    if (!next) replace(runtime, target, nodes)
    // `<html>` and `<head>` are always morphed, as they hold the runtime's own styles and listeners.
    else if (mode === 'outerMorph' || target.matches('html,head')) morphPage(runtime, target, next)
    else replace(runtime, target, [next])
  } else if (mode === 'innerMorph') {
    const next = target.cloneNode() as Element
    next.append(...nodes)
    morphPage(runtime, target, next, true)
  } else target[mode === 'inner' ? 'replaceChildren' : (mode as 'append')](...nodes)
}
