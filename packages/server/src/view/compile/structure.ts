import {
  ElementTypes,
  NodeTypes,
  type ElementNode,
  type SourceLocation,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { isBlankText } from '../../../../protocol/src/syntax/white-space.js'
import { isDynamicNode } from './dynamics.js'
import type { Fail } from './source.js'

// The HTML parser moves and adds elements in the first HTML, while Vue builds exactly what the template says.
// These rules make both give the same tree.

const BLOCKS =
  /^(address|article|aside|blockquote|details|dialog|div|dl|fieldset|figure|footer|form|h[1-6]|header|hr|main|menu|nav|ol|p|pre|section|table|ul)$/
const TABLE_CONTENT: Record<string, RegExp> = {
  table: /^(caption|colgroup|col|thead|tbody|tfoot|tr|style|template)$/,
  thead: /^(tr|template)$/,
  tbody: /^(tr|template)$/,
  tfoot: /^(tr|template)$/,
  tr: /^(td|th|template)$/,
}

export const isBlank = (node: TemplateChildNode): boolean =>
  node.type === NodeTypes.TEXT && isBlankText(node.content)

export function createElement(
  tag: string,
  tagType: ElementTypes,
  children: TemplateChildNode[],
  loc: SourceLocation,
): ElementNode {
  return {
    type: NodeTypes.ELEMENT,
    ns: 0,
    tag,
    tagType,
    props: [],
    children,
    loc,
    codegenNode: undefined,
  } as ElementNode
}

/** Refuses an element that a browser would move out of its parent. `ancestors` ends with the parent. */
export function checkNesting(tag: string, ancestors: string[], fail: Fail): void {
  const parent = ancestors.at(-1) ?? ''
  if (tag === 'script')
    fail(
      'A component cannot hold a <script>. Put its code in <script setup>, or between @script and @endscript, after the root element.',
    )
  if (/^(html|head|body)$/.test(tag))
    fail(`A component cannot hold <${tag}>. Keep it in the page's view or layout.`)
  const holder = /^(a|button|form)$/.test(tag) && ancestors.includes(tag) ? tag : parent
  const isMoved = holder === tag && /^(a|button|form)$/.test(tag)
  if (
    isMoved ||
    (parent === 'p' && BLOCKS.test(tag)) ||
    (Object.hasOwn(TABLE_CONTENT, parent) && !TABLE_CONTENT[parent]?.test(tag))
  ) {
    fail(
      `<${tag}> cannot stand inside <${holder}>: a browser would move it out. Change one of the two elements.`,
    )
  }
}

function firstTag(node: TemplateChildNode): string | undefined {
  if (node.type !== NodeTypes.ELEMENT) return undefined
  return node.tagType === ElementTypes.TEMPLATE ? node.children.map(firstTag).find(Boolean) : node.tag
}

/** Wraps a table's bare rows and columns as a browser does. Holes next to them go in with them. */
export function addImpliedSections(
  children: TemplateChildNode[],
  onWrapped: (node: TemplateChildNode) => void,
): TemplateChildNode[] {
  const result: TemplateChildNode[] = []
  let section: ElementNode | undefined
  for (const node of children) {
    const implied = { tr: 'tbody', col: 'colgroup' }[firstTag(node) ?? '']
    if (implied && section?.tag !== implied) {
      section = createElement(implied, ElementTypes.ELEMENT, [], node.loc)
      while (implied === 'tbody' && result.length > 0 && isDynamicNode(result.at(-1) as TemplateChildNode)) {
        section.children.unshift(result.pop() as TemplateChildNode)
      }
      section.children.forEach(onWrapped)
      result.push(section)
    } else if (!implied && !(isDynamicNode(node) && section?.tag === 'tbody')) section = undefined
    if (section) onWrapped(node)
    ;(section?.children ?? result).push(node)
  }
  return result
}
