import { queuePostFlushCb } from '../vue-internals.js'

const HOME = Symbol()
type Placed = Node & { [HOME]?: Node }

/** The parent that Vue gave a node, wherever the node is now. A node that Vue did not place has none. */
export const homeOf = (node: Placed | null | undefined): Node | undefined => node?.[HOME]

export function setHome(node: Placed, parent: Node): void {
  node[HOME] = parent
}

/** Whether this change took one of Vue's nodes from its place, or may have split one of its texts. */
const disturbs = ({ target, removedNodes, addedNodes, previousSibling }: MutationRecord): unknown =>
  homeOf(target) &&
  ([...removedNodes].some(homeOf) || (addedNodes[0] instanceof Text && homeOf(previousSibling)))

/**
 * Notices when other code, such as a translator or a drag library, moves or replaces Vue's nodes.
 * It does not observe while Vue patches, so a patch makes no mutation records.
 */
export class DomWatcher {
  /** Gets every change by other code, from the first one that disturbs Vue's nodes. */
  onChanges?: (records: MutationRecord[]) => void
  /** Runs when a patch ends. What it changes counts as part of the patch. */
  onPatched?: () => void
  /** The parents whose children Vue has changed. They are collected from the first disturbance on. */
  written?: Set<Node | undefined>
  #observer?: MutationObserver
  #isPatching = false

  /** Call before changing the DOM for Vue. */
  willWrite(parent?: Node): void {
    if (!this.#isPatching) {
      this.#isPatching = true
      const observer = (this.#observer ??= new MutationObserver((records) => this.#take(records)))
      this.#take(observer.takeRecords())
      observer.disconnect()
      queuePostFlushCb(() => {
        this.onPatched?.()
        this.#isPatching = false
        observer.observe(document, { childList: true, subtree: true })
      })
    }
    this.written?.add(parent)
  }

  #take(records: MutationRecord[]): void {
    if (this.written ?? records.some(disturbs)) {
      this.written ??= new Set()
      this.onChanges?.(records)
    }
  }
}
