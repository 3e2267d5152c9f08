import {
  Fragment,
  createCommentVNode,
  createStaticVNode,
  createTextVNode,
  createVNode,
  type Component,
  type VNode,
} from 'vue'
import { ElementTypes, NodeTypes } from '@vue/compiler-dom'
import { Mark, type WireChild, type WireValue, type WireView } from '../../../../protocol/src/wire.js'
import type { SplitTemplate } from '../compile/split-template.js'
import { isRecord } from '../../../../protocol/src/values.js'
import { escapeHtml } from '../escape.js'
import { markupComponent } from '../vue-internals.js'
import { paintFunction, type Form, type PaintFunction } from './compile.js'
import { printElement, printVNode } from './elements.js'
import type { Guards } from './guards.js'
import { createRenderHelpers } from './render-helpers.js'
import { withAttributes } from './root.js'
import { EMPTY_SCOPE, componentScope, withNames, type Scope } from './scope.js'
import { ServerVue, type Instance, type Warn } from './server-vue.js'
import { markSlotted, type Slots } from './slots.js'
import { GAP, gapVNode } from './stand-ins.js'

/** A LiVue component, as the first paint needs it. */
export interface Paintable {
  id: string
  view: WireView
  templates: ReadonlyMap<string, SplitTemplate>
  /** What its expressions can read on the server. */
  names: Scope
  rootAttributes: Record<string, string>
  /** It has its own Vue app in the browser. */
  isIsland: boolean
  /** The Vue components that its view imports, by name. */
  components?: Record<string, Component>
  /** An attribute for every element of its view and of the views nested in it, such as `data-v-1a2b3c`. */
  scopeId?: string
  child(id: string): Paintable | undefined
  warn: Warn
  onPainted?(markup: string): void
}

/** Set in the scope inside a `v-for`, where the rows of a list count towards the budget. */
const IS_REPEATED = Symbol('is repeated')
const gap = (): string => GAP

/** What the components of one Vue app in the browser share. */
interface Tree {
  guards: Guards
  idPrefix: string
  /** The instance that stands for the root component. Most pages never need one. */
  root?: Instance
}

/** Paints one component. Its public members are what compiled templates call. */
class Painter {
  readonly guards: Guards
  readonly helpers: Record<string, unknown>
  readonly escape = escapeHtml
  readonly gapVNode = gapVNode
  readonly printElement = printElement
  readonly #functions: Record<Form, Map<string, PaintFunction>> = {
    markup: new Map(),
    root: new Map(),
    vnodes: new Map(),
  }

  /** `parent` is the Vue component in whose slot it stands, if any. */
  constructor(
    readonly component: Paintable,
    readonly tree: Tree,
    readonly parent?: Instance,
    readonly slots: Slots = {},
  ) {
    this.guards = tree.guards
    this.helpers = createRenderHelpers(tree.guards, component.components, component.warn)
  }

  paint(): string {
    const { view, names, templates } = this.component
    const scope = componentScope(
      { $slots: this.slots, ...names },
      this.guards.vue.setUp && ((name) => ServerVue.holderOf(name, this.#root)),
    )
    const [first] = templates.get(view[0])?.nodes ?? []
    const isNative = first?.type === NodeTypes.ELEMENT && first.tagType === ElementTypes.ELEMENT
    const markup = isNative
      ? (this.#run(view, 'root', scope) as string)
      : this.markRoot(this.#printAsElement(this.#run(view, 'vnodes', scope) as VNode))
    this.component.onPainted?.(markup)
    return markup
  }

  markRoot(markup: string): string {
    return withAttributes(markup, this.component.rootAttributes)
  }

  /** A Vue component may render several roots or none, and the runtime needs one element to find. */
  #printAsElement(vnode: VNode): string {
    const markup = this.print(vnode)
    return vnode.type === Fragment || !/^<[a-z]/i.test(markup)
      ? `<livue-root ${Mark.standIn}="" style="display:contents">${markup}</livue-root>`
      : markup
  }

  markupOf(value: WireValue, scope: Scope): string {
    if (typeof value === 'string') return escapeHtml(this.#counted(value))
    if (typeof value !== 'object') return `${value}`
    return value === null ? '' : this.#markupOfPart(value, scope)
  }

  #markupOfPart(value: Extract<WireValue, object>, scope: Scope): string {
    if (Array.isArray(value)) return this.#run(value, 'markup', scope) as string
    if ('l' in value) return this.#allows(value.l, scope) ? this.#markupOfRows(value.l, scope) : GAP
    if ('n' in value) return this.markupOf(value.v, scope)
    return 'u' in value
      ? this.#counted(value.u)
      : 'c' in value
        ? this.#child(value, undefined, this.parent)
        : ''
  }

  /** The rows of a list mostly share a template, which then needs no look-up. */
  #markupOfRows(rows: WireValue[], scope: Scope): string {
    let markup = ''
    let template: string | undefined
    let paint: PaintFunction | undefined
    for (const row of rows) {
      if (!Array.isArray(row)) markup += this.markupOf(row, scope)
      else {
        if (!paint || row[0] !== template) paint = this.#functionFor((template = row[0]), 'markup')
        markup += paint(scope, row, this) as string
      }
    }
    return markup
  }

  /** The vnodes have the shape of the browser's, since a Vue component may look into its slots. */
  vnodeOf(value: WireValue, scope: Scope): VNode {
    if (value === null) return createCommentVNode()
    if (typeof value !== 'object') return createTextVNode(this.#counted(String(value)))
    if (Array.isArray(value)) {
      const result = this.#run(value, 'vnodes', scope) as VNode | string | null
      const vnode = typeof result === 'string' ? createTextVNode(result) : (result ?? createCommentVNode())
      return this.component.templates.get(value[0])?.isSingle ? vnode : createVNode(Fragment, null, [vnode])
    }
    if ('l' in value || 'n' in value) {
      const rows = 'l' in value ? value.l : [value.v]
      if (!this.#allows(rows, scope)) return gapVNode()
      return createVNode(
        Fragment,
        null,
        rows.map((row) => this.vnodeOf(row, scope)),
      )
    }
    if ('u' in value) return createStaticVNode(this.#counted(value.u), 0)
    return 'c' in value ? this.place(value) : createCommentVNode()
  }

  /** A child with its slots. If it failed, the value is the view that says so. */
  place(value: WireValue, slots?: Slots): VNode {
    return isRecord(value) && 'c' in value
      ? createVNode(Child, { paint: this.#child.bind(this, value as WireChild, slots) })
      : this.vnodeOf(value, EMPTY_SCOPE)
  }

  print(vnode: VNode): string {
    return printVNode(vnode, (inner) =>
      inner.type === Child
        ? (inner.props as { paint: (parent?: Instance) => string }).paint(this.parent)
        : this.guards.vue.render(inner, this.parent ?? this.#root, this.tree.idPrefix),
    )
  }

  repeat(source: unknown, row: () => string): string {
    return this.guards.rows(source, row, gap).join('')
  }

  /** The scope for a dynamic inside a `v-for` or a slot, whose variables a nested template may use. */
  withLocals(scope: Scope, locals: Scope, isRepeated: boolean): Scope {
    return withNames(scope, isRepeated ? { ...locals, [IS_REPEATED]: true } : locals)
  }

  get #root(): Instance {
    return (this.tree.root ??= this.guards.vue.createRoot(this.tree.idPrefix))
  }

  #run(view: WireView, form: Form, scope: Scope): unknown {
    return this.#functionFor(view[0], form)(scope, view, this)
  }

  #functionFor(id: string, form: Form): PaintFunction {
    const functions = this.#functions[form]
    let paint = functions.get(id)
    if (!paint) {
      const { templates, scopeId } = this.component
      functions.set(id, (paint = paintFunction(templates.get(id) as SplitTemplate, form, scopeId)))
    }
    return paint
  }

  #counted(text: string): string {
    this.guards.budget.countText(text)
    return text
  }

  #allows(rows: WireValue[], scope: Scope): boolean {
    return !(IS_REPEATED in scope) || this.guards.budget.allows(rows.length)
  }

  #child({ c: id, a: attributes }: WireChild, given?: Slots, parent?: Instance): string {
    const child = this.component.child(id)
    if (!child) return ''
    const slots = given && child.scopeId ? markSlotted(given, child.scopeId) : given
    if (attributes) child.rootAttributes = { ...child.rootAttributes, ...attributes }
    if (!child.isIsland) return new Painter(child, this.tree, parent, slots).paint()
    const markup = paint(child, this.guards, slots)
    // The island has changed it, and a Vue component round this one may still be rendering.
    if (this.tree.root) this.guards.vue.app.config.idPrefix = this.tree.idPrefix
    return `<!--${Mark.island}-->${markup}<!--/${Mark.island}-->`
  }
}

/** A child in the slot of a Vue component, which may provide something to the Vue components in the child. */
const Child = markupComponent()

/** The first HTML of a root component or an island, with its children. */
export function paint(component: Paintable, guards: Guards, slots?: Slots): string {
  const { vue, budget } = guards
  const { left } = budget
  for (;;) {
    const [failures, renders] = [vue.failed.size, vue.renderCount]
    const markup = new Painter(component, { guards, idPrefix: component.id }, undefined, slots).paint()
    if (vue.failed.size === failures)
      return vue.renderCount > renders ? withAttributes(markup, { [Mark.painted]: '' }) : markup
    // A Vue component threw. The next pass has a stand-in for it, so there is at most one pass for each component.
    budget.left = left
  }
}
