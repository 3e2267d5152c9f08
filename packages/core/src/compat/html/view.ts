import { cloneVNode, createCommentVNode, triggerRef, type VNode } from 'vue'
import type { Component, ComponentView } from '../../kernel/types.js'
import type { Scope } from '../../kernel/scope.js'
import { installForms } from '../../features/forms/forms.js'
import { childrenIn, extract, link } from './children.js'
import type { Child, SourceElement } from './source.js'
import { compile, detach, openScope } from './code.js'
import { isElement, parseMarkup } from './markup.js'
import { morph, morphChildren } from './morph.js'
import { renderNodes } from './render.js'
import { parentMarksOf } from '../laravel/markup.js'

/** Markup that is its own template. Each new text is merged into one tree, and only what differs renders again. */
export class PlainView implements ComponentView {
  scriptKey = ''
  /** The whole markup as it last came. */
  html = ''
  readonly top = parseMarkup('')
  #children = new Set<Child>()
  #rootProps?: Record<string, string>

  constructor(readonly owner: Component) {
    owner.onCleanup(() => this.#keepOnly([]))
  }

  get root(): SourceElement | undefined {
    return this.top.children.find(isElement)
  }

  /** Merges new markup for the whole view into the tree. */
  update(html: string, isPatch = false): void {
    const { owner, root } = this
    const next = parseMarkup(html)
    const written = next.children.filter(isElement)
    const nextRoot = written.find(({ tag }) => !/^(script|style|link)$/.test(tag)) ?? written[0]
    next.children = written.filter((node) => node === nextRoot || node.tag === 'script')
    const { found, setup = isPatch ? this.scriptKey : '' } = extract(
      next,
      owner.snapshot.value ? nextRoot : undefined,
    )
    link(found, [...this.#children], owner)
    if (root && nextRoot && !root.child && !nextRoot.child) morph(root, nextRoot, isPatch)
    else morphChildren(this.top, nextRoot ? [nextRoot] : [], isPatch)
    this.#rootProps ??= owner.snapshot.value ? parentMarksOf(detach(nextRoot?.open ?? '')) : {}
    if (!isPatch) this.html = html
    this.scriptKey = setup
    this.sweep()
  }

  /** Destroys the components that the tree no longer has. Call it after every edit. */
  sweep(): void {
    this.#keepOnly(childrenIn(this.top))
  }

  #keepOnly(children: Child[]): void {
    const before = this.#children
    this.#children = new Set(children)
    for (const child of before) {
      if (this.#children.has(child)) continue
      child.isGone = true
      child.component.value?.destroy()
    }
  }

  setup(scope: Scope): unknown {
    return compile(`return function(){${this.scriptKey}\n}()`)(scope)
  }

  render(scope: Scope): VNode {
    const { owner } = this
    const isForeign = owner.snapshot.value !== ''
    const interpolates = isForeign && owner.runtime.config.interpolation !== false
    const context = { owner, scope: openScope(scope), keeps: true, interpolates, trims: isForeign }
    const [root = createCommentVNode()] = renderNodes(this.top.children, context)
    return cloneVNode(root, this.#rootProps)
  }
}

/** Shows markup as a component's view. */
export function show(component: Component, html: string, isPatch?: boolean): void {
  // Markup is not compiled ahead, so nothing says whether it binds a control.
  installForms(component.runtime)
  const view = component.view.value instanceof PlainView ? component.view.value : new PlainView(component)
  view.update(html, isPatch)
  component.view.value = view
  triggerRef(component.view)
}
