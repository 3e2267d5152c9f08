import {
  ElementTypes,
  NodeTypes,
  createSimpleExpression,
  type DirectiveNode,
  type ElementNode,
  type SimpleExpressionNode,
  type SourceLocation,
  type TemplateChildNode,
  type TextCallNode,
} from '@vue/compiler-dom'
import { CSS_VARIABLE } from '../../../../protocol/src/css-variables.js'
import { toModifiers } from '../../../../protocol/src/modifiers.js'
import { REGION } from '../../../../protocol/src/syntax/alpine.js'
import {
  codeOf,
  createAttribute,
  createDirective,
  directivesOf,
  modifiersOf,
} from '../../../../protocol/src/syntax/nodes.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { createElement } from '../compile/structure.js'
import { markSubmitRole } from './submit-marks.js'

// Edits a template's syntax tree for the server, before Vue compiles it: each expression is wrapped in a
// call of `Guards`, and directives that act on the DOM become bindings or are dropped.

/** The names in compiled code of the `Guards` and the `Painter`. */
export const GUARDS = '$$g'
export const PAINTER = '$$p'

type Prop = ElementNode['props'][number]

/** Stands where only the browser knows what to show. */
export interface GapNode extends TextCallNode {
  isGap: true
}

const guard = (method: string, code: string): string => `${GUARDS}.${method}(() => (${code}\n))`
const bind = (arg: string | undefined, code: string, loc: SourceLocation): DirectiveNode =>
  createDirective('bind', { arg, code }, loc)
const isDynamicArgument = ({ arg }: DirectiveNode): boolean =>
  arg !== undefined && !(arg as SimpleExpressionNode).isStatic
/** A directive's argument as code. */
const argumentCode = (directive: DirectiveNode): string =>
  isDynamicArgument(directive) ? codeOf(directive.arg) : JSON.stringify(codeOf(directive.arg))

function rewrap(expression: DirectiveNode['exp'], method: string): void {
  if (expression?.type === NodeTypes.SIMPLE_EXPRESSION) expression.content = guard(method, expression.content)
}

/** `bindAttributes` has given every binding an expression, and turned each `:[name]` into a `v-bind="object"`. */
function guardBinding(directive: DirectiveNode, isNative: boolean): Prop[] {
  const name = codeOf(directive.arg)
  if (name === 'key' || name === 'ref') return []
  rewrap(directive.exp, isNative ? 'attribute' : 'value')
  return [directive]
}

/** A component may render differently when it has a listener, so it gets one that does nothing. */
const idleListener = (event: string, loc: SourceLocation): DirectiveNode =>
  createDirective('on', { arg: event, code: '() => {}' }, loc)

function componentModel(directive: DirectiveNode): Prop[] {
  const { loc } = directive
  if (isDynamicArgument(directive)) return []
  const given = codeOf(directive.arg)
  const name = given || 'modelValue'
  const props = [bind(name, guard('value', codeOf(directive.exp)), loc), idleListener(`update:${name}`, loc)]
  const modifiers = JSON.stringify(toModifiers(modifiersOf(directive)))
  return directive.modifiers.length > 0
    ? [...props, bind(`${given || 'model'}Modifiers`, modifiers, loc)]
    : props
}

function guardDirective(directive: DirectiveNode, isNative: boolean): Prop[] {
  const { name, loc } = directive
  const code = codeOf(directive.exp)
  switch (name) {
    case 'if':
    case 'else-if':
    case 'else':
    case REGION:
      return [directive]
    case 'for':
      rewrap(directive.forParseResult?.source, 'attempt')
      return [directive]
    case 'slot':
      if (isDynamicArgument(directive)) rewrap(directive.arg, 'value')
      return [directive]
    case 'bind':
      return guardBinding(directive, isNative)
    case 'on':
      return isNative || !directive.arg || isDynamicArgument(directive)
        ? []
        : [idleListener(codeOf(directive.arg), loc)]
    case 'model':
      return isNative ? [bind('v-model', guard('directive', code), loc)] : componentModel(directive)
    case 'text':
    case 'html':
      return isNative ? [bind(`v-${name}`, guard('directive', code), loc)] : []
    case CSS_VARIABLE:
      return [bind(undefined, guard('cssVariable', code), loc)]
    case 'cloak':
      return [createAttribute('v-cloak', '', loc)]
    default: {
      if (/^(show|once|memo|livue-.*)$/.test(name)) return []
      const modifiers = JSON.stringify(toModifiers(modifiersOf(directive)))
      const binding = `{ value: (${code || 'undefined'}\n), arg: (${argumentCode(directive)}) || undefined, modifiers: ${modifiers} }`
      return [bind(undefined, `${GUARDS}.customDirective(${JSON.stringify(name)}, () => (${binding}))`, loc)]
    }
  }
}

function guardProps(element: ElementNode, scopeId: string | undefined): void {
  const { loc, tag, tagType } = element
  const isNative = tagType === ElementTypes.ELEMENT
  const directives = directivesOf(element)
  element.props = element.props.flatMap((prop): Prop[] => {
    if (prop.type === NodeTypes.DIRECTIVE) return guardDirective(prop, isNative)
    // As a binding, because the transform for regions removes the attribute.
    if (prop.name === 'x-cloak') return [bind(prop.name, '""', loc)]
    return /^(key|ref)$/.test(prop.name) ? [] : [prop]
  })
  if (tagType === ElementTypes.TEMPLATE || tagType === ElementTypes.SLOT) return
  // After the element's own style, which it overrides. An unknown `v-show` hides.
  for (const { name, exp } of directives) {
    if (name === 'show')
      element.props.push(bind('style', `${guard('value', codeOf(exp))} ? null : 'display:none'`, loc))
  }
  if (scopeId) element.props.push(createAttribute(scopeId, '', loc))
  if (isNative && directives.some(({ name }) => name === 'bind'))
    element.props.push(bind(Mark.partial, `${GUARDS}.partialMark()`, loc))
  if (isNative && tag === 'style') {
    const rules = JSON.stringify(element.children.map((node) => node.loc.source).join(''))
    element.props.push(bind('v-html', guard('directive', rules), loc))
    element.children = []
  }
}

/** Puts a branch before a condition's own, which shows a gap and ends the chain if the condition is unknown. */
function withUnknownBranch(element: ElementNode): ElementNode[] {
  const { loc } = element
  const directives = directivesOf(element)
  const condition = directives.find(({ name }) => name === 'if' || name === 'else-if')
  if (!condition) return [element]
  // A conditional slot has no position in which a gap could show, so it is not given.
  if (element.tagType === ElementTypes.TEMPLATE && directives.some(({ name }) => name === 'slot')) {
    rewrap(condition.exp, 'value')
    return [element]
  }
  const gap: GapNode = {
    type: NodeTypes.TEXT_CALL,
    isGap: true,
    content: { type: NodeTypes.TEXT, content: 'gap', loc },
    codegenNode: createSimpleExpression(`${PAINTER}.gapVNode()`),
    loc,
  }
  const branch = createElement('template', ElementTypes.TEMPLATE, [gap], loc)
  branch.props.push(createDirective(condition.name, { code: guard('isUnknown', codeOf(condition.exp)) }, loc))
  element.props[element.props.indexOf(condition)] = createDirective(
    'else-if',
    { code: `${GUARDS}.condition` },
    loc,
  )
  return [branch, element]
}

/** Edits `nodes`, so pass a copy. `scopeId` is an attribute for every element, as `<style scoped>` needs. */
export function guardTemplate(nodes: TemplateChildNode[], scopeId?: string): TemplateChildNode[] {
  return nodes.flatMap((node): TemplateChildNode[] => {
    if (node.type === NodeTypes.INTERPOLATION) rewrap(node.content, 'text')
    if (node.type !== NodeTypes.ELEMENT) return [node]
    markSubmitRole(node)
    guardProps(node, scopeId)
    node.children = guardTemplate(node.children, scopeId)
    return withUnknownBranch(node)
  })
}
