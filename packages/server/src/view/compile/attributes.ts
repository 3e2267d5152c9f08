import {
  ElementTypes,
  NodeTypes,
  type AttributeNode,
  type DirectiveNode,
  type ElementNode,
} from '@vue/compiler-dom'
import { VUE_READS, isCheckable } from '../../../../protocol/src/syntax/elements.js'
import { SERVED, codeOf, createDirective, directivesOf } from '../../../../protocol/src/syntax/nodes.js'
import { asWritten } from './child-tag.js'
import { rewriteHandler } from './handlers.js'
import {
  checkAttributeName,
  checkAttributeValue,
  checkDirectiveValue,
  checkForThis,
  urlGuardFor,
} from './hole-rules.js'
import { attributeValue, isFlag } from './hole-values.js'
import { HOLES, type Dynamics } from './dynamics.js'
import { hasHole, onlyHoleIn, splitHoles, type Fail, type Source } from './source.js'

function staticValue(element: ElementNode, name: string): string | undefined {
  return element.props.map(asWritten).find(([written]) => written === name)?.[1]
}

function guardUrl(element: ElementNode, name: string, code: string): string {
  const guard = urlGuardFor(element.tag, name)
  return guard ? `${HOLES}.${guard}(${code})` : code
}

/** Makes a control show a value that the server has changed. Once the user has edited it, the attribute alone would not. */
export function servedDirective(property: string, code: string, element: ElementNode): DirectiveNode {
  return createDirective(SERVED, { arg: property, code }, element.loc)
}

function bindAttribute(
  element: ElementNode,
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
  if (hasHole(text)) checkAttributeValue(element.tag, name, text, fail)

  const parts = splitHoles(text)
  const only = onlyHoleIn(text)
  let code: string
  if (only !== undefined) {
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
    { arg: name, code: guardUrl(element, name, code), modifiers: asAttribute ? ['attr'] : [] },
    loc,
  )
  const isControlState =
    isNative && !hasModel && hasHole(text) && (isDefaultValue || name === 'checked' || name === 'selected')
  return isControlState ? [bound, servedDirective(name, code, element)] : [bound]
}

function rewriteDirective(
  element: ElementNode,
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
    const isDynamicName = directive.arg?.type === NodeTypes.SIMPLE_EXPRESSION && !directive.arg.isStatic
    if (name === 'bind' && isDynamicName) checkAttributeName(exp.content, fail)
    checkAttributeValue(element.tag, name === 'bind' ? argument : `v-${name}`, exp.content, fail)
  }
  const target = forParseResult?.source ?? exp
  if (target.type !== NodeTypes.SIMPLE_EXPRESSION) return
  if (name === 'on') target.content = rewriteHandler(target.content)
  target.content = dynamics.code(target.content, fail, name === 'for')
  // State is user text too, so every bound URL is guarded, and not only those with holes.
  if (name === 'bind') target.content = guardUrl(element, argument, target.content)
}

/** Turns the holes in an element's attributes into bindings that read dynamics. */
export function bindAttributes(element: ElementNode, dynamics: Dynamics, source: Source): void {
  element.props = element.props.flatMap((prop) => {
    const fail = source.failAt(prop.loc.start.offset)
    checkAttributeName(asWritten(prop)[0], fail)
    if (prop.type === NodeTypes.DIRECTIVE) {
      rewriteDirective(element, prop, dynamics, fail)
      return [prop]
    }
    return bindAttribute(element, prop, dynamics, fail)
  })
}
