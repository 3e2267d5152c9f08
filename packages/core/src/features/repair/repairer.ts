import { homeOf } from '../../kernel/dom/watcher.js'
import type { Runtime } from '../../kernel/types.js'
import { heldRowsOf } from '../../support/held-rows.js'
import { arrange } from './arrange.js'
import { readExpected, type Expected } from './expected.js'

/** What other code has done to the children of one of Vue's elements. */
interface Damage {
  /** Vue's nodes that it moved, removed or split. */
  displaced: Set<Node>
  /** What it put in their place, such as a translator's `<font>`. */
  substitutes: Set<Node>
}

const isText = (node: Node | null | undefined): node is Text => node instanceof Text
/** The empty text nodes that mark the ends of a fragment. */
const isMarker = (node: Node): boolean => node.nodeValue === ''
/** An element that was moved, as a drag library does, and not removed. */
const isMoved = (node: Node): boolean => !isText(node) && !!node.parentNode

/** The child of `parent` that stands for `node`: the node, or a wrapper that a widget has put round it. */
function representative(node: Node, parent: Node): Node | undefined {
  if (!isMoved(node) || node.parentNode === parent || homeOf(node.parentNode)) return node
  let wrapper: Node | null = node
  while (wrapper && wrapper.parentNode !== parent) wrapper = wrapper.parentNode
  // With no wrapper, a library has taken the element into its own DOM, as tooltips and dialogs do.
  return wrapper ?? undefined
}

/**
 * Makes damaged elements match their vnodes again, as late as it can. Text is restored only where Vue
 * has written, so the rest of a translation stays. Moved elements go back after a write or a request.
 */
class Repairer {
  readonly #damage = new Map<Node, Damage>()
  /** Whether markers were restored since the last patch. Once is the limit, as other code may answer by removing them again. */
  #hasRestoredMarkers = false
  #isRequestOver = false
  isDragging = false

  constructor(readonly runtime: Runtime) {}

  note(records: MutationRecord[]): void {
    const replacedIn = new Set<Node>()
    const displace = (node: Node): void => {
      const home = homeOf(node) as Node
      const damage = this.#damage.get(home) ?? { displaced: new Set(), substitutes: new Set() }
      this.#damage.set(home, damage)
      damage.displaced.add(node)
      if (!isMoved(node)) replacedIn.add(home)
    }
    for (const { target, removedNodes, addedNodes, previousSibling } of records) {
      if (!homeOf(target)) continue
      for (const node of removedNodes) {
        if (homeOf(node)) displace(node)
        else if (this.#damage.get(target)?.substitutes.delete(node)) replacedIn.add(target)
      }
      if (isText(addedNodes[0]) && isText(previousSibling) && homeOf(previousSibling))
        displace(previousSibling)
    }
    for (const { target, addedNodes } of records) {
      if (!replacedIn.has(target)) continue
      for (const node of addedNodes) if (!homeOf(node)) this.#damage.get(target)?.substitutes.add(node)
    }
    // In a microtask, because Vue may be in the middle of a patch.
    if (replacedIn.size > 0) queueMicrotask(() => this.restoreMarkers())
  }

  /** Vue cannot remove a fragment whose markers `normalize()` has dropped, so they go back before it tries. */
  restoreMarkers(): void {
    const isLost = (node: Node): boolean => isMarker(node) && !node.parentNode
    const parents = [...this.#damage].filter(([, { displaced }]) => [...displaced].some(isLost))
    if (this.#hasRestoredMarkers || parents.length === 0) return
    this.#hasRestoredMarkers = true
    const { children } = readExpected(this.runtime)
    for (const [parent, { displaced }] of parents) {
      const isSettled = (node: Node): boolean => node.parentNode === parent && !displaced.has(node)
      arrange(parent, children.get(parent)?.filter((node) => isMarker(node) || isSettled(node)) ?? [])
    }
  }

  afterRequest(): void {
    if (this.#damage.size === 0) return
    this.#isRequestOver = true
    this.runtime.renderer.watcher.willWrite()
  }

  afterPatch(): void {
    const written = this.#takeWritten()
    const isRequestOver = this.#isRequestOver
    this.#isRequestOver = this.#hasRestoredMarkers = false
    let expected: Expected | undefined
    for (const [parent, damage] of this.#damage) {
      const elements = [...damage.displaced].filter((node) => !isText(node))
      const isDue = written.has(parent) || (elements.length > 0 && (isRequestOver || !parent.isConnected))
      if (isDue) {
        const restoresText = written.has(parent) || !elements.every(isMoved)
        this.#repair(parent, damage, (expected ??= readExpected(this.runtime)), restoresText)
      } else if (!parent.isConnected) this.#damage.delete(parent)
    }
  }

  /** The parents that Vue wrote to. A write inside an element that was taken off the page counts for that element's parent. */
  #takeWritten(): Set<Node | undefined> {
    const all = this.runtime.renderer.watcher.written as Set<Node | undefined>
    const written = new Set(all)
    all.clear()
    for (const node of written) if (node && !node.isConnected) written.add(homeOf(node.getRootNode()))
    return written
  }

  /** A row stays where it was dragged until the drag ends and the server has answered. */
  #isDropPending(): boolean {
    const calls = [...this.runtime.components].flatMap(({ pending }) => [...pending])
    return this.isDragging || calls.some(({ background }) => !background)
  }

  #repair(parent: Node, damage: Damage, { children, texts }: Expected, restoresText: boolean): void {
    const { displaced, substitutes } = damage
    const nodes = children.get(parent)
    if (!nodes && parent.isConnected) return void this.#damage.delete(parent)
    const wanted = new Set(nodes)
    const waits = this.#isDropPending()
    const held = heldRowsOf(this.runtime)
    const staying = new Set<Node>()
    for (const node of displaced) {
      // Vue removes a fragment by its range, and so misses a row that was dragged out of it.
      if (!wanted.has(node)) {
        if (homeOf(node.parentNode)) node.parentNode?.removeChild(node)
      } else if (isText(node) ? !restoresText : (waits || held.has(node)) && isMoved(node)) staying.add(node)
    }
    const placed = new Set(
      [...wanted].flatMap((node) => (staying.has(node) ? [] : (representative(node, parent) ?? []))),
    )
    if (restoresText) {
      for (const node of substitutes)
        if (!placed.has(node) && node.parentNode === parent) parent.removeChild(node)
      substitutes.clear()
      for (const node of placed) {
        const text = texts.get(node)
        if (text !== undefined && node.nodeValue !== text) node.nodeValue = text
      }
    }
    arrange(parent, [...placed])
    // A wrapped element stays on record, as Vue's later insertions may need putting in order round it.
    for (const node of displaced)
      if (!staying.has(node) && (!wanted.has(node) || node.parentNode === parent)) displaced.delete(node)
    if (displaced.size === 0) this.#damage.delete(parent)
  }
}

/** `early` has the changes that came while this code was loading. */
export function startRepairing(runtime: Runtime, early: MutationRecord[][]): void {
  const { watcher } = runtime.renderer
  const repairer = new Repairer(runtime)
  for (const type of ['pointermove', 'pointerup', 'pointercancel', 'dragover', 'drop', 'dragend']) {
    const follow = (event: Event): void => {
      repairer.isDragging =
        type === 'dragover' || (type === 'pointermove' && (event as PointerEvent).buttons > 0)
    }
    addEventListener(type, follow, { capture: true, passive: true })
  }
  watcher.onChanges = (records) => repairer.note(records)
  watcher.onPatched = () => {
    try {
      repairer.afterPatch()
    } catch (error) {
      runtime.report(error)
    }
  }
  runtime.hooks.on('update:settled', () => repairer.afterRequest())
  for (const records of early) repairer.note(records)
  // Vue may have patched meanwhile.
  watcher.willWrite()
}
