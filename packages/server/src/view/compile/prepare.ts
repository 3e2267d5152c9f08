import {
  ElementTypes,
  NodeTypes,
  type ElementNode,
  type SourceLocation,
  type TemplateChildNode,
  type TextNode,
} from '@vue/compiler-dom'
import { FIRST_DYNAMIC } from '../../../../protocol/src/wire.js'
import { REGION, warnOfUnknownDirectives } from '../../../../protocol/src/syntax/alpine.js'
import { rewrites } from '../../../../protocol/src/syntax/index.js'
import { createDirective, directivesOf } from '../../../../protocol/src/syntax/nodes.js'
import { TEXT_ONLY } from '../../../../protocol/src/syntax/elements.js'
import { TELEPORT_TAG } from '../../../../protocol/src/syntax/teleport.js'
import { IGNORES_SPACE, isLayoutSpace } from '../../../../protocol/src/syntax/white-space.js'
import { bindAttributes, servedDirective } from './attributes.js'
import { tokenizeBlade } from './blade.js'
import { compileChildDirective, compileChildTag, findRowKey, isChildTag } from './child-tag.js'
import { serverExpression, type Evaluate } from './code.js'
import { checkCodeElement } from './code-elements.js'
import { composeTag, hasContent, parentHalfOf } from './composed-tag.js'
import { checkForThis, checkTagName } from './hole-rules.js'
import { textOf } from './hole-values.js'
import {
  DirectiveCall,
  VALUES,
  isDynamicNode,
  type ContentDynamic,
  type DynamicNode,
  type Dynamics,
} from './dynamics.js'
import { checkNativeTag, joinWrappedStrings } from './prettier-damage.js'
import { marker, showHoles, splitHoles, type Source } from './source.js'
import { NamedPart, type SplitTemplate } from './split-template.js'
import { addImpliedSections, checkNesting, createElement, isBlank } from './structure.js'

interface Unit {
  source: Source
  dynamics: Dynamics
  compileBlock(nodes: TemplateChildNode[]): SplitTemplate
}

interface Position {
  /** The enclosing native elements, outermost first, up to the nearest Vue component. */
  ancestors: string[]
  isRepeated: boolean
  isInComponent: boolean
  isInRegion?: boolean
}

/** A Blade directive among an element's children. A block has the nodes up to its end directive. */
interface BladeNode {
  type: 'blade'
  name: string
  args: string
  children: TemplateChildNode[]
  loc: SourceLocation
}

const isBlade = (node: unknown): node is BladeNode => (node as BladeNode).type === 'blade'

function locate(node: TextNode, start: number, text: string): SourceLocation {
  return { ...node.loc, start: { ...node.loc.start, offset: node.loc.start.offset + start }, source: text }
}

/** Finds Blade's directives in text, and moves the content of each block into it. */
function groupBlade(nodes: TemplateChildNode[], source: Source): TemplateChildNode[] {
  const top: TemplateChildNode[] = []
  const open: BladeNode[] = []
  const add = (node: TemplateChildNode | BladeNode): unknown =>
    (open.at(-1)?.children ?? top).push(node as TemplateChildNode)
  for (const node of nodes) {
    if (node.type !== NodeTypes.TEXT || 'isScanned' in node) {
      add(node)
      continue
    }
    for (const { name, text, start } of tokenizeBlade(node.content, (offset) =>
      source.failAt(node.loc.start.offset + offset),
    )) {
      const loc = locate(node, start, name ? `<@${name}>` : text)
      if (!name) add({ type: NodeTypes.TEXT, content: text, loc, isScanned: true } as TextNode)
      else if (!name.startsWith('end')) {
        const directive: BladeNode = { type: 'blade', name, args: text, children: [], loc }
        add(directive)
        if (/^(teleport|fragment|persist)$/.test(name)) open.push(directive)
      } else if (`end${open.pop()?.name}` !== name) {
        source.failAt(loc.start.offset)(
          `@${name} closes nothing. Its @${name.slice(3)}(…) must stand in the same element.`,
        )
      }
    }
  }
  const unclosed = open.pop()
  if (unclosed)
    source.failAt(unclosed.loc.start.offset)(
      `@${unclosed.name} has no @end${unclosed.name} in the same element. Add one.`,
    )
  return top
}

class Preparer {
  constructor(readonly unit: Unit) {}

  nodes(nodes: TemplateChildNode[], position: Position): TemplateChildNode[] {
    return groupBlade(nodes, this.unit.source).flatMap((node): TemplateChildNode | TemplateChildNode[] => {
      if (isBlade(node)) return this.#blade(node, position)
      if (node.type === NodeTypes.TEXT) return this.#text(node, position)
      if (node.type === NodeTypes.ELEMENT) return this.#element(node, position)
      if (node.type === NodeTypes.INTERPOLATION && node.content.type === NodeTypes.SIMPLE_EXPRESSION) {
        const fail = this.unit.source.failAt(node.loc.start.offset)
        checkForThis(node.content.content, fail)
        node.content.content = this.unit.dynamics.code(joinWrappedStrings(node.content.content), fail)
      }
      return node
    })
  }

  #dynamic(
    read: Evaluate,
    label: string,
    loc: SourceLocation,
    { ancestors, isRepeated, isInComponent, isInRegion }: Position,
    hole?: number,
  ): DynamicNode {
    const fail = this.unit.source.failAt(loc.start.offset)
    const dynamic = { hole, read, label, isRepeated, isInTable: ancestors.at(-1) === 'table', fail }
    return { ...this.unit.dynamics.content(dynamic, isRepeated || isInComponent, loc), isInRegion }
  }

  #text(node: TextNode, position: Position): TemplateChildNode[] {
    const parent = position.ancestors.at(-1) ?? ''
    // The root's tag is left out of the label, so that children keep their ids when the root's tag changes.
    const label = position.ancestors.length > 1 ? parent : ''
    let start = 0
    return splitHoles(node.content).map((part) => {
      const text = typeof part === 'string' ? part : marker(part)
      const loc = locate(node, start, text)
      start += text.length
      if (typeof part === 'string') return { type: NodeTypes.TEXT, content: part, loc }
      const fail = this.unit.source.failAt(loc.start.offset)
      const isTextOnly = TEXT_ONLY.test(parent)
      return this.#dynamic(
        (values) => (isTextOnly ? textOf(values[part], fail) : values[part]),
        label,
        loc,
        position,
        part,
      )
    })
  }

  #blade({ name, args, children, loc }: BladeNode, position: Position): TemplateChildNode {
    const fail = this.unit.source.failAt(loc.start.offset)
    if (name === 'livue')
      return this.#dynamic(compileChildDirective(args, fail), showHoles(args), loc, position)
    if (name === 'teleport') {
      const teleport = createElement('Teleport', ElementTypes.COMPONENT, children, loc)
      if (!args.trim()) fail("@teleport needs a target: @teleport('body').")
      teleport.props.push(createDirective('bind', { arg: 'to', code: args }, loc))
      return this.#element(teleport, position)
    }
    if (name === 'persist') {
      const region = createElement('div', ElementTypes.ELEMENT, children, loc)
      if (!args.trim()) fail("@persist needs a name: @persist('player').")
      region.props.push(createDirective('bind', { arg: 'data-livue-persist', code: args }, loc))
      return this.#element(region, position)
    }
    const evaluate = serverExpression(`[${args}]`, fail) as Evaluate<unknown[]>
    if (name !== 'fragment')
      return this.#dynamic((values) => new DirectiveCall(name, evaluate(values)), name, loc, position)
    const block = this.unit.compileBlock(children)
    return this.#dynamic(
      (values) => new NamedPart(textOf(evaluate(values)[0], fail), block, values),
      `@${args}`,
      loc,
      position,
    )
  }

  #child(element: ElementNode, position: Position): TemplateChildNode {
    const condition = directivesOf(element).find(({ name }) => /^(if|else-if|else)$/.test(name))
    if (condition) {
      element.props.splice(element.props.indexOf(condition), 1)
      const wrapper = createElement('template', ElementTypes.TEMPLATE, [element], element.loc)
      wrapper.props.push(condition)
      return this.#element(wrapper, position)
    }
    const { source } = this.unit
    const parentHalf = parentHalfOf(element, source)
    if (parentHalf && position.ancestors.at(-1) === 'table')
      return this.#element(createElement('tbody', ElementTypes.ELEMENT, [element], element.loc), position)
    // Without a key, the tag's source is all that tells it from a tag of the same name in another branch of a condition.
    const written = hasContent(element)
      ? [element.tag, ...element.props.map(({ loc }) => loc.source)].join(' ')
      : element.loc.source
    const label = findRowKey(element) ? element.tag : showHoles(written)
    const child = this.#dynamic(compileChildTag(element, source), label, element.loc, position)
    return parentHalf ? composeTag(this.#element(parentHalf, position) as ElementNode, child.index) : child
  }

  #element(element: ElementNode, position: Position): TemplateChildNode {
    const { source, dynamics } = this.unit
    const fail = source.failAt(element.loc.start.offset)
    checkTagName(element.tag, fail)
    if (isChildTag(element)) return this.#child(element, position)

    for (const rewrite of rewrites) rewrite(element)
    warnOfUnknownDirectives(element)
    const { tag, tagType } = element
    const isNative = tagType === ElementTypes.ELEMENT
    const isComponent = tagType === ElementTypes.COMPONENT
    if (isNative) checkNativeTag(element, fail)
    if (isNative) checkNesting(tag, position.ancestors, fail)
    checkCodeElement(element, fail)
    bindAttributes(element, dynamics, source)
    if (tag === 'style' && isNative) return element

    const ancestors = isNative ? [...position.ancestors, tag] : isComponent ? [] : position.ancestors
    const directives = directivesOf(element)
    let children = this.nodes(element.children, {
      ancestors,
      isRepeated: position.isRepeated || directives.some(({ name }) => name === 'for'),
      isInComponent: position.isInComponent || isComponent,
      isInRegion: position.isInRegion || directives.some(({ name }) => name === REGION),
    })
    if (IGNORES_SPACE.test(ancestors.at(-1) ?? '')) children = children.filter((node) => !isBlank(node))
    // Components such as Transition count their children, so their slots lose layout space as with Vue's compiler.
    else if (isComponent || directives.some(({ name }) => name === 'slot'))
      children = withoutLayoutSpace(children, tag)
    element.children =
      tag === 'table' ? addImpliedSections(children, (node) => this.#leaveTable(node)) : children

    const served = children.filter(isDynamicNode).map(({ index }) => `${VALUES}[${index}]`)
    if (tag === 'textarea' && served.length > 0 && !directives.some(({ name }) => name === 'model')) {
      element.props.push(servedDirective('value', `[${served.join()}].join()`, element))
    }
    return element
  }

  #leaveTable(node: TemplateChildNode): void {
    if (isDynamicNode(node))
      (this.unit.dynamics.all[node.index - FIRST_DYNAMIC] as ContentDynamic).isInTable = false
  }
}

function withoutLayoutSpace(children: TemplateChildNode[], tag: string): TemplateChildNode[] {
  const isStructure = (node?: TemplateChildNode): boolean =>
    node?.type === NodeTypes.ELEMENT ||
    (node !== undefined && isDynamicNode(node) && /^transition/i.test(tag))
  return children.filter((node, index) => {
    if (node.type !== NodeTypes.TEXT) return true
    const isBetweenElements =
      tag !== TELEPORT_TAG && isStructure(children[index - 1]) && isStructure(children[index + 1])
    return !isLayoutSpace(node.content, index === 0 || index === children.length - 1, isBetweenElements)
  })
}

/** Turns a parsed template into one that Vue can compile: every hole and Blade directive becomes a dynamic. */
export function prepareNodes(nodes: TemplateChildNode[], unit: Unit): TemplateChildNode[] {
  return new Preparer(unit).nodes(nodes, { ancestors: [], isRepeated: false, isInComponent: false })
}
