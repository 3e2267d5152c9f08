import type { PATCH_MODES } from '../../../../protocol/src/wire/routes.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { childrenIn, extract, link } from './children.js'
import { UNSAFE, attributesOf, isElement, parseMarkup } from './markup.js'
import type { SourceElement, SourceNode } from './source.js'
import { adopt, morph, morphChildren, setChildren } from './morph.js'
import { originsOf, type Origin } from './render.js'
import { show, type PlainView } from './view.js'
import type { Runtime } from '../../kernel/types.js'

export type Mode = (typeof PATCH_MODES)[number]

/** The modes that change only what is in the target. */
export const INSIDE = /^(inner|prepend|append)/

/** Morphs the root of a region or of a foreign component. False if the target is no such root, or the markup is of another kind. */
export function morphRoot(runtime: Runtime, target: Element, html: string): boolean {
  const [node, owner] = originsOf(runtime).elements.get(target) ?? []
  const next = parseMarkup(html).children.find(isElement)
  if (!node || !owner || node.parent?.tag || !next) return false
  const written = attributesOf(next.open)
  if (Mark.snapshot in written || !(owner.snapshot.value || 'x-data' in written || 'x-init' in written))
    return false
  show(owner, next.source, true)
  return true
}

/** Edits the source of a region or of a foreign component. Vue renders the result. */
export function patchSource([node, owner]: Origin, mode: Mode, html: string): void {
  const top = parseMarkup(mode === 'remove' ? '' : html)
  if (mode.startsWith('outer')) top.children = top.children.filter(isElement).slice(0, 1)
  link(extract(top).found, mode.endsWith('Morph') ? childrenIn(node) : [], owner)

  const [first] = top.children
  const isInside = INSIDE.test(mode)
  const parent = isInside ? node : (node.parent as SourceElement)
  if (mode === 'innerMorph') morphChildren(node, top.children, true)
  else if (mode === 'outerMorph' && isElement(first) && first.tag !== UNSAFE && !first.child && !node.child) {
    // `source` stays as the server wrote it, because its next render is compared with that.
    const { source } = node
    Object.assign(morph(node, first, true), { source, isEdited: true })
  } else {
    const added = top.children.map((child) => adopt(child, parent))
    const around = (child: SourceNode): SourceNode[] =>
      child !== node
        ? [child]
        : mode === 'before'
          ? [...added, node]
          : mode === 'after'
            ? [node, ...added]
            : added
    const { children } = parent
    const inside =
      mode === 'prepend' ? [...added, ...children] : mode === 'append' ? [...children, ...added] : added
    setChildren(parent, isInside ? inside : children.flatMap(around))
  }
  for (let above: SourceElement | undefined = parent; above; above = above.parent) above.isEdited = true
  ;(owner.view.value as PlainView).sweep()
}
