import {
  ElementTypes,
  NodeTypes,
  type DirectiveNode,
  type ElementNode,
  type NodeTransform,
  type SimpleExpressionNode,
  type TemplateChildNode,
  type VNodeCall,
} from '@vue/compiler-dom'
import { rewriteModel } from '../../../../protocol/src/syntax/model.js'
import { codeOf, createDirective, directivesOf, modifiersOf } from '../../../../protocol/src/syntax/nodes.js'
import type { Evaluate } from './code.js'
import { onlyHoleIn, type Source } from './source.js'
import { createElement, isBlank } from './structure.js'

// A `<livue:…>` tag has two halves. The server works out the props and mounts the child, which is one dynamic.
// Slots and listeners are the parent's own code, so Vue compiles them, as those of a component round that child.

/** The parent's half of a child's tag. */
export type ComposedTag = ElementNode & {
  /** The position of the child in a `WireView`. */
  childIndex: number
}

export const isComposedTag = (node: { type: NodeTypes }): node is ComposedTag => 'childIndex' in node

const MODEL_MODIFIER = /^(live|debounce|throttle|\d+(ms|s)?)$/

const slotOf = (node: TemplateChildNode): DirectiveNode | undefined =>
  node.type === NodeTypes.ELEMENT ? directivesOf(node).find(({ name }) => name === 'slot') : undefined

export const hasContent = ({ children }: ElementNode): boolean =>
  children.some((node) => node.type !== NodeTypes.COMMENT && !isBlank(node))

/** Whether only a parent component can act on this attribute. */
export const needsParent = (prop: ElementNode['props'][number]): boolean =>
  prop.type === NodeTypes.DIRECTIVE && (prop.name === 'on' || prop.name === 'slot')

function checkModifiers(directive: DirectiveNode, source: Source): void {
  const fail = source.failAt(directive.loc.start.offset)
  for (const modifier of modifiersOf(directive)) {
    if (directive.name === 'on' && modifier !== 'once')
      fail(
        `On a <livue:…> tag, @${codeOf(directive.arg)} hears the child's dispatch() and no DOM event, so it cannot take .${modifier}. Put a DOM listener on an element round the tag.`,
      )
    if (directive.name === 'model' && !MODEL_MODIFIER.test(modifier))
      fail(
        `On a <livue:…> tag, v-model takes .live, .debounce and .throttle. Put .${modifier} on the control in the child's view.`,
      )
  }
}

/** The parent's half of a tag, with its content still to be prepared, or nothing if the tag has only props. */
export function parentHalfOf(element: ElementNode, source: Source): ElementNode | undefined {
  const half = createElement('livue-child', ElementTypes.COMPONENT, element.children, element.loc)
  for (const directive of directivesOf(element)) {
    checkModifiers(directive, source)
    if (needsParent(directive) || directive.name === 'model') half.props.push(directive)
  }
  // The binding itself is in the child's memo. Only the listener that `.live` becomes is kept here.
  rewriteModel(half)
  half.props = half.props.filter(needsParent)
  return half.props.length > 0 || hasContent(element) ? half : undefined
}

/** Finishes a prepared half. White space round its default content goes, so that an empty `${}` shows the fallback. */
export function composeTag(half: ElementNode, childIndex: number): ComposedTag {
  const isContent = (node: TemplateChildNode): boolean => !isBlank(node) && !slotOf(node)
  const [first, last] = [half.children.findIndex(isContent), half.children.findLastIndex(isContent)]
  const children = half.children.filter((node, index) => !isBlank(node) || (index > first && index < last))
  return { ...half, children, childIndex }
}

/** The names of the slots that a tag gives, as far as the server can tell. Only a `v-if` that is one hole is judged. */
export function compileSlotNames(element: ElementNode): Evaluate<string[]> {
  const names: [name: string, isGiven: Evaluate][] = []
  const add = (slot: DirectiveNode | undefined, isGiven: Evaluate): void => {
    const name = slot?.arg as SimpleExpressionNode | undefined
    if (!name || name.isStatic) names.push([name?.content ?? 'default', isGiven])
  }
  /** The holes of the conditions before this branch, in its `v-if` chain. */
  let earlier: number[] = []
  for (const node of element.children) {
    if (isBlank(node)) continue
    const slot = node.type === NodeTypes.ELEMENT && node.tag === 'template' ? slotOf(node) : undefined
    if (!slot) {
      add(slotOf(element), () => true)
      continue
    }
    const condition = directivesOf(node as ElementNode).find(({ name }) => /^(if|else-if|else)$/.test(name))
    const code = codeOf(condition?.exp).trim()
    const hole = onlyHoleIn(code)
    const before = condition?.name.startsWith('else') ? earlier : []
    add(slot, (values) => !before.some((other) => values[other]) && (hole === undefined || values[hole]))
    earlier = hole === undefined ? before : [...before, hole]
  }
  return (values) => [...new Set(names.filter(([, isGiven]) => isGiven(values)).map(([name]) => name))]
}

/**
 * Makes a composed tag a call of `Vue.ChildTag`. Its `place` prop is a function that takes the slots
 * and listeners, and gives the child's vnode. `placeCode` writes that function.
 */
export const compileComposedTags =
  (placeCode: (childIndex: number) => string): NodeTransform =>
  (node, context) => {
    if (!isComposedTag(node)) return undefined
    node.props.push(createDirective('bind', { arg: 'place', code: placeCode(node.childIndex) }, node.loc))
    return () => {
      ;(node.codegenNode as VNodeCall).tag = 'Vue.ChildTag'
      context.components.delete(node.tag)
    }
  }
