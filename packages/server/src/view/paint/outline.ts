import { NodeTypes, type ElementNode, type TemplateChildNode } from '@vue/compiler-dom'
import { codeOf } from '../../../../protocol/src/syntax/nodes.js'
import { Mark } from '../../../../protocol/src/wire.js'
import type { SplitTemplate } from '../compile/split-template.js'
import { memoize } from '../memoize.js'
import { guardTemplate } from './guard-template.js'

// An outline is markup reduced to its start tags, with no attribute values, and with each template only once.
// Features search it for tags and attributes, which costs the same for one row as for a thousand.

function attributeOf(prop: ElementNode['props'][number]): string {
  const name = prop.type === NodeTypes.ATTRIBUTE ? prop.name : prop.name === 'bind' && codeOf(prop.arg)
  return name ? ` ${name.replace(/^\^/, '')}=""` : ''
}

const tagsIn = (nodes: TemplateChildNode[]): string[] =>
  nodes.flatMap((node) =>
    node.type === NodeTypes.ELEMENT
      ? [`<${node.tag}${node.props.map(attributeOf).join('')}>`, ...tagsIn(node.children)]
      : [],
  )

/** The tags of every branch, with the marks that the first paint adds. */
const tagsOf = memoize(({ nodes }: SplitTemplate) => [
  ...new Set(tagsIn(guardTemplate(structuredClone(nodes)))),
])

interface Outlined {
  view?: readonly [templateId: string, ...unknown[]]
  templates: ReadonlyMap<string, SplitTemplate>
  children: ReadonlyMap<string, Outlined>
}

/** The outline of a component and its children. It holds only where all of their markup comes from templates. */
export function outlineOf(root: Outlined): string {
  const roots = new Set<string>()
  const used = new Set<SplitTemplate>()
  function visit({ view, templates, children }: Outlined): void {
    const first = view && templates.get(view[0])?.nodes[0]
    if (first?.type === NodeTypes.ELEMENT) roots.add(`<${first.tag} ${Mark.id}="">`)
    for (const template of templates.values()) used.add(template)
    for (const child of children.values()) visit(child)
  }
  visit(root)
  return [...roots, ...[...used].flatMap((template) => tagsOf(template))].join('')
}
