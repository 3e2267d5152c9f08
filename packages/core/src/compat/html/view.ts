import { cloneVNode, createCommentVNode, type VNode } from 'vue'
import type { Component, ComponentView } from '../../kernel/component.js'
import type { Scope } from '../../kernel/scope.js'
import { childrenIn, extract, link, type Child } from './children.js'
import { compile, detach, openScope } from './code.js'
import { attributesOf, isElement, parseMarkup, type SourceElement } from './markup.js'
import { morph, morphChildren } from './morph.js'
import { renderNodes } from './render.js'

/** Laravel writes these on the root when it is placed, and not in its own replies. */
function placementOf(open: string): Record<string, string> {
  const marks = Object.entries(attributesOf(open)).filter(([name]) =>
    /^data-livue-(island|ref|model|scope-)/.test(name),
  )
  return Object.fromEntries(marks.map(([name, value]) => [`^${name}`, value]))
}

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

  /** Takes the whole of the markup. */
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
    this.#rootProps ??= owner.snapshot.value ? placementOf(detach(nextRoot?.open ?? '')) : {}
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

/** Gives `html` with the named parts swapped for new ones, or nothing if it lacks one of them. */
export function withFragments(html: string, fragments: Record<string, string>): string | undefined {
  for (const [name, fragment] of Object.entries(fragments)) {
    const [open, close] = [`<!--livue-fragment:${name}-->`, `<!--/livue-fragment:${name}-->`]
    if (!html.includes(open)) return undefined
    // A child's markup may use the name too, inside this part or beside it. What stands in a child is not read again.
    const [first = '', ...rest] = html.split(open)
    let depth = 0
    html = first
    for (const piece of rest) {
      const parts = piece.split(close)
      if (depth++ === 0) html += fragment
      if (parts.length > depth) html += parts.slice(depth).join(close)
      depth = Math.max(depth - parts.length + 1, 0)
    }
  }
  return html
}
