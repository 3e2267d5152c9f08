import { nextTick } from 'vue'
import type { Cleanup } from '../../../../protocol/src/hooks.js'
import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import { homeOf } from '../../kernel/dom/watcher.js'
import { announcerOf } from '../../support/announcer.js'
import { heldRowsOf } from '../../support/held-rows.js'
import { deliver } from './deliver.js'
import { HANDLE, gripsOf, idOf, isItem, itemsOf, listAt, putItem, type List } from './lists.js'
import { textsOf, type SortTexts } from './texts.js'

/** A place that outlasts changes to the list: before the first of `followers` that is still there. */
interface Place {
  list: List
  followers: HTMLElement[]
}

/** An item can be picked up again before the server has answered its last drop. */
const latestOf = ownedState((_item: Element): { move?: Move } => ({}))

function labelOf(item: HTMLElement): string {
  const grip = item.querySelector<HTMLElement>(`[${HANDLE}]`)?.innerText ?? ''
  // A handle's text is left out when it is only a symbol.
  const text = /[\p{L}\p{N}]/u.test(grip) ? item.innerText : item.innerText.replace(grip, '')
  return item.getAttribute('aria-label') ?? text.trim().split('\n', 1).join().slice(0, 80)
}

/** One item's journey, by pointer or keyboard: from being picked up until the view has it again. */
export class Move {
  readonly #runtime: Runtime
  readonly #id: unknown
  readonly #label: string
  readonly #oldIndex: number
  readonly #start: Place
  readonly #stopKeeping: Cleanup
  /** Where the user has put it. Absent until it has moved. */
  #place?: Place
  /** True while this code moves the element, which takes the focus from it for a moment. */
  isPlacing = false

  constructor(
    readonly item: HTMLElement,
    readonly from: List,
  ) {
    this.#runtime = from.component.runtime
    this.#id = idOf(item)
    this.#label = labelOf(item)
    this.#oldIndex = itemsOf(from).indexOf(item)
    this.#start = this.#placeIn(from)
    latestOf(item).move = this
    heldRowsOf(this.#runtime).add(item)
    // An update may reorder the list while the user is holding the item.
    this.#stopKeeping = this.#runtime.hooks.on('reply:rendered', () => this.#returnTo(this.#place))
    this.#announce('picked')
  }

  /** The list that the item is in. Absent once an update has removed either. */
  get list(): List | undefined {
    return isItem(this.item) ? listAt(this.item.parentElement) : undefined
  }

  put(list: List, before?: Element): void {
    this.#returnTo({ list, followers: before ? [before as HTMLElement] : [] })
    this.noteMoved()
  }

  noteMoved(): void {
    this.#place = this.list && this.#placeIn(this.list)
    this.#announce('moved')
  }

  cancel(): void {
    this.#stopKeeping()
    if (this.#place) this.#returnTo(this.#start)
    this.#announce('returned')
    this.#release()
  }

  async drop(): Promise<void> {
    const { item, from, list: to } = this
    if (!to) return this.cancel()
    this.#stopKeeping()
    this.#announce('dropped')
    const [next] = this.#placeIn(to).followers
    if (!this.#place || (to === from && next === this.#firstFollower(this.#start))) return this.#release()

    const hadFocus = item.contains(document.activeElement)
    const index = itemsOf(to).indexOf(item)
    const beforeId = next ? idOf(next) : null
    try {
      await deliver({ item, id: this.#id, from, to, oldIndex: this.#oldIndex, index, beforeId })
      await this.#refreshSource(to)
    } catch (error) {
      this.#runtime.report(error, to.component)
    }
    if (latestOf(item).move !== this) return

    this.#release()
    // A later task, by which new rows have their directives and the list matches the view.
    setTimeout(() => this.#finish(to, index, hadFocus))
  }

  /** A list in another component still shows the item that it gave away. */
  async #refreshSource(to: List): Promise<void> {
    const { host } = this.from.component
    await nextTick()
    if (!host || host === to.component.host || !isItem(this.item)) return
    const { style } = this.item
    const { display } = style
    if (itemsOf(to).some((one) => one !== this.item && idOf(one) === this.#id)) style.display = 'none'
    await host.call(null).finally(() => (style.display = display))
  }

  /** In another list the item is a new element, which must be given the focus. */
  #finish(to: List, index: number, hadFocus: boolean): void {
    const shown = [to, this.from].flatMap(itemsOf).find((one) => idOf(one) === this.#id)
    const list = shown && listAt(shown.parentElement)
    if (!list || latestOf(shown).move) return
    const { activeElement, body } = document
    if (hadFocus && (activeElement === body || activeElement === gripsOf(list)(this.item)))
      gripsOf(list)(shown)?.focus()
    const shownIndex = itemsOf(list).indexOf(shown)
    if (list === to && shownIndex === index) return
    this.#announce(list === this.from && shownIndex === this.#oldIndex ? 'returned' : 'moved', shown)
  }

  /** Lets the `repair` feature put the item where the view has it. */
  #release(): void {
    latestOf(this.item).move = undefined
    heldRowsOf(this.#runtime).delete(this.item)
    if (this.#place) this.#runtime.renderer.watcher.willWrite(homeOf(this.item))
  }

  #placeIn(list: List): Place {
    const items = itemsOf(list)
    return { list, followers: items.slice(items.indexOf(this.item) + 1) }
  }

  #firstFollower({ list, followers }: Place): HTMLElement | undefined {
    return followers.find(({ parentNode }) => parentNode === list.element)
  }

  #returnTo(place?: Place): void {
    if (!place || !isItem(this.item)) return
    this.isPlacing = true
    putItem(this.item, place.list, this.#firstFollower(place))
    this.isPlacing = false
  }

  #announce(kind: Exclude<keyof SortTexts, 'instructions'>, item = this.item): void {
    const list = listAt(item.parentElement)
    if (!list) return
    const items = itemsOf(list)
    const text = textsOf(this.#runtime)[kind]({
      item: this.#label,
      list: list.element.getAttribute('aria-label') ?? '',
      position: items.indexOf(item) + 1,
      count: items.length,
    })
    announcerOf(this.#runtime).announce(text)
  }
}
