import type * as Compiler from '@vue/compiler-dom'

// Copies of values from Vue's compiler: importing any one would add 10 kB to the browser's bundle.
// The type assertions fail to compile if Vue changes a number.

export const NodeTypes = {
  ELEMENT: 1 as Compiler.NodeTypes.ELEMENT,
  TEXT: 2 as Compiler.NodeTypes.TEXT,
  SIMPLE_EXPRESSION: 4 as Compiler.NodeTypes.SIMPLE_EXPRESSION,
  ATTRIBUTE: 6 as Compiler.NodeTypes.ATTRIBUTE,
  DIRECTIVE: 7 as Compiler.NodeTypes.DIRECTIVE,
} as const

export const ElementTypes = {
  ELEMENT: 0 as Compiler.ElementTypes.ELEMENT,
  COMPONENT: 1 as Compiler.ElementTypes.COMPONENT,
  TEMPLATE: 3 as Compiler.ElementTypes.TEMPLATE,
} as const

export function createSimpleExpression(
  content: string,
  isStatic: boolean,
  loc: Compiler.SourceLocation,
): Compiler.SimpleExpressionNode {
  return { type: NodeTypes.SIMPLE_EXPRESSION, content, isStatic, loc, constType: isStatic ? 3 : 0 }
}
