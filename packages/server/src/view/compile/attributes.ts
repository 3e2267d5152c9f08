import {
  ElementTypes,
  NodeTypes,
  createSimpleExpression,
  type AttributeNode,
  type DirectiveNode,
  type ElementNode,
} from '@vue/compiler-dom'
import { VUE_READS, isCheckable } from '../../../../protocol/src/syntax/elements.js'
import {
  SERVED,
  codeOf,
  createDirective,
  directivesOf,
  modifiersOf,
} from '../../../../protocol/src/syntax/nodes.js'
import { camelize } from '../vue-internals.js'
import { asWritten } from './child-tag.js'
import { guardAttribute, guardProps, guardedTagCode } from './guard-code.js'
import { rewriteHandler } from './handlers.js'
import { checkAttributeName, checkAttributeValue, checkDirectiveValue, checkForThis } from './hole-rules.js'
import { attributeValue, isFlag } from './hole-values.js'
import type { Dynamics } from './dynamics.js'
import { hasHole, onlyHoleIn, splitHoles, type Fail, type Source } from './source.js'
import { compileStyle } from './style-holes.js'
import { hasDynamicName, isComponentTag, nameOf, resolveTarget, type ResolvedTarget } from './target.js'

function staticValue(element: ElementNode, name: string): string | undefined {
  return element.props.map(asWritten).find(([written]) => written === name)?.[1]
}

/** Makes a control show a value that the server has changed. Once the user has edited it, the attribute alone would not. */
export function servedDirective(property: string, code: string, element: ElementNode): DirectiveNode {
  return createDirective(SERVED, { arg: property, code }, element.loc)
}

function bindAttribute(
  element: ElementNode,
  target: ResolvedTarget,
  prop: AttributeNode,
  dynamics: Dynamics,
  fail: Fail,
): (AttributeNode | DirectiveNode)[] {
  const { name, loc } = prop
  const text = prop.value?.content ?? ''
  const isNative = element.tagType === ElementTypes.ELEMENT
  const hasModel = directivesOf(element).some((directive) => directive.name === 'model')
  const isTyped = name === 'value' && element.tag === 'input' && !isCheckable(staticValue(element, 'type'))
  // This `value` is bound as an attribute: Vue would write a prop at every render, over what the user has typed.
  const isDefaultValue = isTyped && !hasModel
  if (
    isTyped &&
    hasModel &&
    hasHole(text) &&
    !element.props.some((other) => asWritten(other)[0].endsWith(':type'))
  ) {
    if (!hasHole(staticValue(element, 'type') ?? '')) return []
  }
  if (!hasHole(text) && !isDefaultValue) return [prop]
  if (hasHole(text)) checkAttributeValue(target.tag, name, text, fail)

  const parts = splitHoles(text)
  const only = onlyHoleIn(text)
  let code: string
  const isStyle = name.toLowerCase() === 'style'
  if (isStyle) code = dynamics.value(compileStyle(text, fail))
  else if (only !== undefined) {
    const isBare = isNative && isFlag(name)
    code = dynamics.value((values) => {
      const value = attributeValue(name, values[only], fail)
      return isBare && value === true ? '' : value
    })
    // Only `undefined` leaves a component's prop at its default.
    if (!isNative) code += ' ?? undefined'
  } else {
    code =
      parts
        .map((part) => (typeof part === 'string' ? JSON.stringify(part) : dynamics.text(part, fail)))
        .join(' + ') || '""'
  }

  const asAttribute = isNative && (name === 'value' ? isDefaultValue : !VUE_READS.test(name))
  const bound = createDirective(
    'bind',
    {
      arg: name,
      code: isStyle ? code : guardAttribute(target, name, code),
      modifiers: asAttribute ? ['attr'] : [],
    },
    loc,
  )
  if (element.tag === 'select' && name === 'value' && !hasModel)
    return [bound, servedDirective('choice', 'null', element)]
  const isControlState =
    isNative && !hasModel && hasHole(text) && (isDefaultValue || name === 'checked' || name === 'selected')
  return isControlState ? [bound, servedDirective(name, code, element)] : [bound]
}

/** `:[name]="value"` as the object that it amounts to. */
function asObject(directive: DirectiveNode, code: string): string {
  const modifiers = modifiersOf(directive)
  const prefix = modifiers.includes('prop') ? '.' : modifiers.includes('attr') ? '^' : ''
  const name = modifiers.includes('camel') ? 'n.replace(/-(\\w)/g,(_,c)=>c.toUpperCase())' : 'n'
  return `{[(n=>n?"${prefix}"+${name}:"")(${codeOf(directive.arg)})]:(${code}\n)}`
}

/** State is user text too, so every binding is guarded, and not only those with holes. */
function guardBinding(
  element: ElementNode,
  target: ResolvedTarget,
  directive: DirectiveNode,
  source: string,
): void {
  const name = nameOf(directive)
  const hasFixedName = name !== '' && !hasDynamicName(directive)
  // `:href` alone is short for `:href="href"`.
  const code = codeOf(directive.exp) || (hasFixedName ? camelize(name) : '')
  if (!code || element.tagType === ElementTypes.SLOT) return
  let guarded: string
  if (!hasFixedName) {
    guarded = guardProps(target, name ? asObject(directive, code) : code, source)
    Object.assign(directive, { arg: undefined, modifiers: [] })
  } else if (name === 'is' && isComponentTag(element.tag)) guarded = guardedTagCode(code)
  else guarded = guardAttribute(target, name, code, source)
  if (guarded !== code)
    directive.exp = createSimpleExpression(guarded, false, (directive.exp ?? directive).loc)
}

function rewriteDirective(
  target: ResolvedTarget,
  directive: DirectiveNode,
  dynamics: Dynamics,
  fail: Fail,
): void {
  const { exp, name, forParseResult } = directive
  if (exp?.type !== NodeTypes.SIMPLE_EXPRESSION) return
  const argument = codeOf(directive.arg)
  checkForThis(exp.content, fail)
  if (hasHole(exp.content)) {
    checkDirectiveValue(name, argument !== '', exp.content, fail)
    if (name === 'bind' && hasDynamicName(directive)) checkAttributeName(exp.content, fail)
    checkAttributeValue(target.tag, name === 'bind' ? nameOf(directive) : `v-${name}`, exp.content, fail)
  }
  const expression = forParseResult?.source ?? exp
  if (expression.type !== NodeTypes.SIMPLE_EXPRESSION) return
  if (name === 'on') expression.content = rewriteHandler(expression.content)
  expression.content = dynamics.code(expression.content, fail, name === 'for')
}

/** `:checked`, `:selected` or a select's `:value`. Vue shows its changes, but does not take back a choice that changed nothing. */
const isBoundChoice = ({ tag }: ElementNode, { name, arg, modifiers }: DirectiveNode): boolean =>
  name === 'bind' &&
  modifiers.length === 0 &&
  /^(input checked|option selected|select value)$/.test(`${tag} ${codeOf(arg)}`)

/** Turns the holes in an element's attributes into bindings that read dynamics. */
export function bindAttributes(element: ElementNode, dynamics: Dynamics, source: Source): void {
  const target = resolveTarget(element)
  element.props = element.props.flatMap((prop) => {
    const fail = source.failAt(prop.loc.start.offset)
    checkAttributeName(asWritten(prop)[0], fail)
    if (prop.type === NodeTypes.DIRECTIVE) {
      const written = codeOf(prop.exp)
      rewriteDirective(target, prop, dynamics, fail)
      if (prop.name === 'bind') guardBinding(element, target, prop, written)
      return isBoundChoice(element, prop)
        ? [prop, servedDirective(element.tag === 'select' ? 'choice' : codeOf(prop.arg), 'null', element)]
        : [prop]
    }
    return bindAttribute(element, target, prop, dynamics, fail)
  })
}
