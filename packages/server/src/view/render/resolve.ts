import {
  FIRST_DYNAMIC,
  type WireChild,
  type WireKey,
  type WireValue,
  type WireView,
} from '../../../../protocol/src/wire.js'
import { isRecord } from '../../../../protocol/src/values.js'
import { NodeTypes } from '@vue/compiler-dom'
import { isNothing, textOf } from '../compile/hole-values.js'
import { DirectiveCall, NamedPart, type ContentSlot, type Slot } from '../compile/dynamics.js'
import type { Fail } from '../compile/source.js'
import type { SplitTemplate } from '../compile/split.js'
import { digest } from '../digest.js'
import { UnsafeHtml, View, html } from '../html.js'
import { Placement } from '../placement.js'
import { isAfter, keyOf } from './row-keys.js'

export interface ResolveContext {
  /** The id of the component whose view this is. */
  id: string
  nameOf(target: Placement['target']): string
  directive(call: DirectiveCall): unknown
  warn(message: string): void
}

/** A child that a view holds. */
export interface ChildSite {
  id: string
  placement: Placement
  /** Its value in the tree. */
  part: WireChild
  fail: Fail
}

export const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value

/** A slot, or a row by its key. A row with none is `~index`, which is negative, as no key is. */
type PathStep = ContentSlot | string | number

const isIndex = (step: PathStep | undefined): boolean => typeof step === 'number' && step < 0

let resolvers = 0

/** Turns a view into template ids and values. */
export class Resolver {
  readonly templates = new Map<string, SplitTemplate>()
  readonly children = new Map<string, ChildSite>()
  /** The slots and rows above the value being resolved. */
  readonly #path: PathStep[] = []
  readonly #serial = ++resolvers
  readonly #clashes = new Set<ContentSlot>()
  #repeated = 0

  constructor(readonly context: ResolveContext) {}

  root(view: View): WireView {
    const template = view.template.root
    if (!template.isPassThrough) return this.#view(template, view.values, null)
    const slot = template.slots[0] as ContentSlot
    const inner = slot.read(view.values)
    return inner instanceof View
      ? this.root(inner)
      : slot.fail("A component's view needs a single root element. Wrap this ${} in one.")
  }

  /** Resolves a view that is not part of the tree, such as what a failed child shows. */
  detached(view: View): WireView {
    return this.#view(view.template.nested, view.values, null)
  }

  #view(template: SplitTemplate, values: readonly unknown[], key: WireKey): WireView {
    if (template.lastUser !== this.#serial) {
      template.lastUser = this.#serial
      this.templates.set(template.id, template)
    }
    const { slots } = template
    // oxlint-disable-next-line unicorn/no-new-array -- an array that grows would be allocated twice
    const view = new Array<WireValue>(FIRST_DYNAMIC + slots.length) as WireView
    view[0] = template.id
    view[1] = key
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] as Slot
      const { hole } = slot
      const given = hole === undefined ? undefined : values[hole]
      // Most values are a string or a whole number, which a slot with a `hole` takes as it is. Code takes a boolean too.
      const isPlain =
        typeof given === 'string' ||
        (typeof given === 'number'
          ? (given | 0) === given
          : typeof given === 'boolean' && slot.kind === 'value')
      view[index + FIRST_DYNAMIC] = isPlain
        ? (given as WireValue)
        : slot.kind === 'content'
          ? this.#slot(slot, slot.read(values))
          : slot.read(values)
    }
    return view
  }

  #slot(slot: ContentSlot, value: unknown): WireValue {
    if (isNothing(value)) return null
    // A view with no slots holds no child, so it needs no path.
    const fixed = value instanceof View && !slot.isInTable && value.template.nested
    if (fixed && fixed.slots.length === 0 && !fixed.key) return this.#view(fixed, [], null)
    this.#path.push(slot)
    if (slot.isRepeated) this.#repeated++
    const resolved = this.#content(slot.isInTable ? inTableBody(value) : value, slot)
    if (slot.isRepeated) this.#repeated--
    this.#path.pop()
    return resolved
  }

  #content(value: unknown, slot: ContentSlot, key?: WireKey): WireValue {
    if (isNothing(value)) return null
    if (typeof value === 'number' && Number.isFinite(value)) return value
    if (value instanceof View)
      return this.#view(value.template.nested, value.values, key === undefined ? keyOf(value, slot) : key)
    if (value instanceof Placement) return this.#child(value, slot)
    if (value instanceof UnsafeHtml) return { u: value.fenced }
    if (value instanceof NamedPart)
      return { n: value.name, v: this.#view(value.template, value.values, null) }
    if (value instanceof DirectiveCall) return this.#content(this.context.directive(value), slot)
    return isList(value) ? { l: this.#rows(value, slot) } : textOf(value, slot.fail)
  }

  #rows(items: Iterable<unknown>, slot: ContentSlot): WireValue[] {
    const list = Array.isArray(items) ? items : [...items]
    // oxlint-disable-next-line unicorn/no-new-array -- as in `#view`
    const rows = new Array<WireValue>(list.length)
    let count = 0
    const depth = this.#path.push(0) - 1
    let taken: Set<string> | undefined
    let lastKey: WireKey = null
    for (let index = 0; index < list.length; index++) {
      const item: unknown = list[index]
      if (isNothing(item)) continue
      let key = keyOf(item, slot)
      // Keys that only rise, as ids often do, cannot clash, and a set of them costs a third of the render.
      if (key !== null && lastKey !== null && (taken || !isAfter(key, lastKey))) {
        taken ??= new Set(list.slice(0, index).flatMap((earlier) => keyOf(earlier, slot)?.toString() ?? []))
        for (const { size } = taken; taken.add(String(key)).size === size; key = `${key}\n${index}`)
          this.#warnOfClash(String(key), slot)
      }
      lastKey = key ?? lastKey
      this.#path[depth] = key ?? ~index
      rows[count++] = item instanceof View ? this.#row(item, key) : this.#content(item, slot, key)
    }
    this.#path.pop()
    rows.length = count
    return rows
  }

  /** A row that is only a child needs no template round it: the child's id is its key. */
  #row({ template: { nested }, values }: View, key: WireKey): WireValue {
    const view = this.#view(nested, values, key)
    const only = nested.isPassThrough ? view[FIRST_DYNAMIC] : null
    return isRecord(only) && 'c' in only ? only : view
  }

  #child(placement: Placement, slot: ContentSlot): WireChild {
    if (this.#repeated > 0)
      slot.fail(
        'A component cannot stand inside v-for, as the server mounts each one. Loop with ${items.map(…)}.',
      )
    const { key } = placement.options
    const name = this.context.nameOf(placement.target)
    const idAt = (path: PathStep[]): string =>
      `livue-${digest(JSON.stringify([this.context.id, path.map(nameOfStep), name, String(key)]))}`
    // A keyed child follows its key through a list whose rows have none.
    const row = this.#path.findLastIndex((step) => typeof step !== 'object')
    const followsKey = key != null && !placement.hasStaticKey && isIndex(this.#path[row])
    let id = idAt(followsKey ? this.#path.toSpliced(row, 1) : this.#path)
    if (this.children.has(id)) {
      this.#warnOfClash(String(key), slot)
      id = idAt(this.#path)
    }
    const part = { c: id }
    this.children.set(id, { id, placement, part, fail: slot.fail })
    return part
  }

  #warnOfClash(key: string, slot: ContentSlot): void {
    if (this.#clashes.has(slot)) return
    this.#clashes.add(slot)
    try {
      slot.fail(
        `Two rows of one list have the key "${key}", so their state may be mixed up. Give each row its own key, such as its id.`,
      )
    } catch (error) {
      this.context.warn((error as Error).message)
    }
  }
}

const nameOfStep = (step: PathStep): string | number =>
  typeof step === 'object' ? step.label : isIndex(step) ? ~step : `=${step}`

/** Adds the `<tbody>` that a browser puts round rows that stand directly in a table. */
function inTableBody(value: unknown): unknown {
  const content = isList(value) ? [...value] : value
  const first: unknown = [content].flat(Infinity).find((item) => !isNothing(item))
  const node = first instanceof View ? first.template.nested.nodes[0] : undefined
  const isRows =
    first instanceof Placement ||
    (node !== undefined && (node.type !== NodeTypes.ELEMENT || node.tag === 'tr'))
  return isRows ? html`<tbody>${content}</tbody>` : content
}
