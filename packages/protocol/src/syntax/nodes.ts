import type { AttributeNode, DirectiveNode, ElementNode, SourceLocation } from '@vue/compiler-dom'
import { NodeTypes, createSimpleExpression } from './kinds.js'

/** The directive that makes a control show a value that the server has changed. */
export const SERVED = 'livue-served'

/** Edits one element of a parsed template, before Vue's own transforms see it. */
export type Rewrite = (element: ElementNode) => void

/** The source of a directive's expression or argument, or `''`. */
export function codeOf(expression: DirectiveNode['exp']): string {
  return expression?.type === NodeTypes.SIMPLE_EXPRESSION ? expression.content : ''
}

export function directivesOf(element: ElementNode): DirectiveNode[] {
  return element.props.filter((prop) => prop.type === NodeTypes.DIRECTIVE)
}

export function modifiersOf(directive: DirectiveNode): string[] {
  return directive.modifiers.map(({ content }) => content)
}

export function createDirective(
  name: string,
  { arg, code, modifiers = [] }: { arg?: string; code?: string; modifiers?: string[] },
  loc: SourceLocation,
): DirectiveNode {
  return {
    type: NodeTypes.DIRECTIVE,
    name,
    rawName: `v-${name}${arg ? `:${arg}` : ''}`,
    arg: arg === undefined ? undefined : createSimpleExpression(arg, true, loc),
    exp: code === undefined ? undefined : createSimpleExpression(code, false, loc),
    modifiers: modifiers.map((modifier) => createSimpleExpression(modifier, true, loc)),
    loc,
  }
}

export function createAttribute(name: string, content: string, loc: SourceLocation): AttributeNode {
  return { type: NodeTypes.ATTRIBUTE, name, nameLoc: loc, value: { type: NodeTypes.TEXT, content, loc }, loc }
}
