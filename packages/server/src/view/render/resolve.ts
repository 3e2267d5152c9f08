import {
  FIRST_DYNAMIC,
  type WireChild,
  type WireKey,
  type WireValue,
  type WireView,
} from '../../../../protocol/src/wire.js'
import { isRecord } from '../../../../protocol/src/values.js'
import { NodeTypes } from '@vue/compiler-dom'
import { isComposedTag } from '../compile/composed-tag.js'
import { isNothing, textOf } from '../compile/hole-values.js'
import { DirectiveCall, type ContentDynamic, type Dynamic } from '../compile/dynamics.js'
import type { Fail } from '../compile/source.js'
import { NamedPart, type SplitTemplate } from '../compile/split-template.js'
import { digest } from '../digest.js'
import { UnsafeHtml, View, html } from '../html.js'
import { memoize } from '../memoize.js'
import { Placement, slotViewsOf } from '../placement.js'
import { rootAttributesOf } from '../root-attributes.js'
import { isAfter, keyOf } from './row-keys.js'
import { slotsTemplate } from './slot-views.js'

export interface ResolveContext {
  /** The id of the component whose view this is. */
  id: string
  nameOf(target: Placement['target']): string
  hasField?(target: Placement['target'], name: string): boolean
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

/** A step from the root to a value: a dynamic, a row's key, or `~index` for a row with no key. Numeric keys are never negative. */
type PathStep = ContentDynamic | string | number

const isIndex = (step: PathStep | undefined): boolean => typeof step === 'number' && step < 0

/**
 * A template's view with no values yet. A copy of it has the right size from the start, and unlike
 * `new Array(length)` it has no holes, which would put `JSON.stringify` on its slow path.
 */
const blankViewOf = memoize(({ id, dynamics }: SplitTemplate) => {
  const view: WireView = [id, null]
  while (view.length < FIRST_DYNAMIC + dynamics.length) view.push(null)
  return view
})

/** Turns a view into template ids and values. */
export class Resolver {
  readonly templates = new Map<string, SplitTemplate>()
  readonly children = new Map<string, ChildSite>()
  /** The dynamics and rows above the value being resolved. */
  readonly #path: PathStep[] = []
  readonly #clashes = new Set<ContentDynamic>()
  readonly #fixedViews = new Map<SplitTemplate, WireView>()
  /** How many of the dynamics in the path are inside a `v-for`. */
  #repeated = 0
  /** The rows of a list mostly share a template, which then needs no look-up. */
  #lastTemplate?: SplitTemplate
  #blank: WireValue[] = []

  constructor(readonly context: ResolveContext) {}

  root(view: View): WireView {
    const template = view.template.root
    if (!template.isPassThrough) return this.#view(template, view.values, null)
    const dynamic = template.dynamics[0] as ContentDynamic
    const inner = dynamic.read(view.values)
    return inner instanceof View
      ? this.root(inner)
      : dynamic.fail("A component's view needs a single root element. Wrap this ${} in one.")
  }

  /** Resolves a view that is not part of the tree, such as what a failed child shows. */
  detached(view: View): WireView {
    return this.#view(view.template.nested, view.values, null)
  }

  #view(template: SplitTemplate, values: readonly unknown[], key: WireKey): WireView {
    if (template !== this.#lastTemplate) {
      this.#lastTemplate = template
      this.#blank = blankViewOf(template)
      this.templates.set(template.id, template)
    }
    const { dynamics } = template
    const view = this.#blank.slice() as WireView
    view[1] = key
    for (let index = 0; index < dynamics.length; index++) {
      const dynamic = dynamics[index] as Dynamic
      const { hole } = dynamic
      const given = hole === undefined ? undefined : values[hole]
      // Fast path: a string or a finite number needs no conversion, and nor does a boolean in code.
      const isPlain =
        typeof given === 'string' ||
        (typeof given === 'number'
          ? Number.isFinite(given)
          : typeof given === 'boolean' && dynamic.kind === 'value')
      view[index + FIRST_DYNAMIC] = isPlain
        ? (given as WireValue)
        : dynamic.kind === 'content'
          ? this.#dynamic(dynamic, dynamic.read(values))
          : dynamic.read(values)
    }
    return view
  }

  #dynamic(dynamic: ContentDynamic, value: unknown): WireValue {
    if (isNothing(value)) return null
    // A view with no dynamics holds no child, so it needs no path.
    const fixed = value instanceof View && !dynamic.isInTable && value.template.nested
    if (fixed && fixed.dynamics.length === 0 && !fixed.key) return this.#fixedView(fixed)
    this.#path.push(dynamic)
    if (dynamic.isRepeated) this.#repeated++
    const resolved = this.#content(dynamic.isInTable ? inTableBody(value) : value, dynamic)
    if (dynamic.isRepeated) this.#repeated--
    this.#path.pop()
    return resolved
  }

  /** The same array for every use, as nothing changes a resolved view. */
  #fixedView(template: SplitTemplate): WireView {
    let view = this.#fixedViews.get(template)
    if (!view) this.#fixedViews.set(template, (view = this.#view(template, [], null)))
    return view
  }

  #content(value: unknown, dynamic: ContentDynamic, key?: WireKey): WireValue {
    if (isNothing(value)) return null
    if (typeof value === 'number' && Number.isFinite(value)) return value
    if (value instanceof View)
      return this.#view(value.template.nested, value.values, key === undefined ? keyOf(value, dynamic) : key)
    if (value instanceof Placement)
      return value.options.slots ? this.#withSlots(value, dynamic, key) : this.#child(value, dynamic)
    if (value instanceof UnsafeHtml) return { u: value.fenced }
    if (value instanceof NamedPart)
      return { n: value.name, v: this.#view(value.template, value.values, null) }
    if (value instanceof DirectiveCall) return this.#content(this.context.directive(value), dynamic)
    return isList(value) ? { l: this.#rows(value, dynamic) } : textOf(value, dynamic.fail)
  }

  #rows(items: Iterable<unknown>, dynamic: ContentDynamic): WireValue[] {
    const list = Array.isArray(items) ? items : [...items]
    const rows: WireValue[] = []
    const depth = this.#path.push(0) - 1
    let taken: Set<string> | undefined
    let lastKey: WireKey = null
    for (let index = 0; index < list.length; index++) {
      const item: unknown = list[index]
      if (isNothing(item)) continue
      let key = keyOf(item, dynamic)
      // Ascending keys, as ids often are, cannot repeat. So the set, a third of a render's time, is built only once the order breaks.
      if (key !== null && lastKey !== null && (taken || !isAfter(key, lastKey))) {
        taken ??= new Set(
          list.slice(0, index).flatMap((earlier) => keyOf(earlier, dynamic)?.toString() ?? []),
        )
        for (const { size } = taken; taken.add(String(key)).size === size; key = `${key}\n${index}`)
          this.#warnOfClash(String(key), dynamic)
      }
      lastKey = key ?? lastKey
      this.#path[depth] = key ?? ~index
      rows.push(item instanceof View ? this.#row(item, key) : this.#content(item, dynamic, key))
    }
    this.#path.pop()
    return rows
  }

  /** A row that holds only a child component is replaced by the child, whose id serves as the row's key. */
  #row({ template: { nested }, values }: View, key: WireKey): WireValue {
    const view = this.#view(nested, values, key)
    const only = nested.isPassThrough ? view[FIRST_DYNAMIC] : null
    return isRecord(only) && 'c' in only ? only : view
  }

  #child(placement: Placement, dynamic: ContentDynamic): WireChild {
    if (this.#repeated > 0)
      dynamic.fail(
        'A component cannot stand inside v-for, as the server mounts each one. Loop with ${items.map(…)}.',
      )
    const { key } = placement.options
    const name = this.context.nameOf(placement.target)
    const idAt = (path: PathStep[]): string =>
      `livue-${digest(JSON.stringify([this.context.id, path.map(nameOfStep), name, String(key)]))}`
    // In a list of unkeyed rows, a keyed child's id leaves out the row's index, so that it survives reordering.
    const row = this.#path.findLastIndex((step) => typeof step !== 'object')
    const followsKey = key != null && !placement.hasStaticKey && isIndex(this.#path[row])
    let id = idAt(followsKey ? this.#path.toSpliced(row, 1) : this.#path)
    if (this.children.has(id)) {
      this.#warnOfClash(String(key), dynamic)
      id = idAt(this.#path)
    }
    const part: WireChild = { c: id }
    const attributes = rootAttributesOf(
      placement,
      (field) => !!this.context.hasField?.(placement.target, field),
    )
    if (attributes) part.a = attributes
    this.children.set(id, { id, placement, part, fail: dynamic.fail })
    return part
  }

  #withSlots(placement: Placement, dynamic: ContentDynamic, key?: WireKey): WireView {
    const child = this.#child(placement, dynamic)
    const slots = slotViewsOf(placement.options)
    const template = slotsTemplate(slots.length)
    this.templates.set(template.id, template)
    const view: WireView = [template.id, key ?? null, child]
    // The path starts again at the child, so that the children in its slots follow it when its row moves.
    const outer = this.#path.splice(0)
    for (const [name, content] of slots) {
      this.#path.push(child.c, name)
      view.push({ d: content === undefined ? [] : [name] }, this.#content(content, dynamic))
      this.#path.length = 0
    }
    this.#path.push(...outer)
    return view
  }

  #warnOfClash(key: string, dynamic: ContentDynamic): void {
    if (this.#clashes.has(dynamic)) return
    this.#clashes.add(dynamic)
    try {
      dynamic.fail(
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
    (node !== undefined && (node.type !== NodeTypes.ELEMENT || node.tag === 'tr' || isComposedTag(node)))
  return isRows ? html`<tbody>${content}</tbody>` : content
}
