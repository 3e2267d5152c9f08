import {
  NodeTypes,
  createFunctionExpression,
  createObjectExpression,
  createObjectProperty,
  createSimpleExpression,
  findDir,
  findProp,
  type NodeTransform,
  type SimpleExpressionNode,
  type VNodeCall,
} from '@vue/compiler-dom'
import { REGION } from '../../../../protocol/src/syntax/alpine.js'
import { asComponentCall, processExpression } from '../vue-internals.js'

/**
 * Wraps an element with `x-data` in the browser's `Region` component. Compiled expressions read
 * their names from `_ctx`, so a function with that parameter puts them all in the region's scope.
 */
export const compileRegions: NodeTransform = (node, context) => {
  // Vue visits the element again after it has handled and removed these directives.
  if (node.type !== NodeTypes.ELEMENT || findDir(node, /^(if|else-if|else|for)$/, true)) return undefined
  const data = findDir(node, REGION)
  // `x-cloak` hides the first HTML only, so the browser's render leaves it out.
  node.props = node.props.filter((prop) => prop !== data && prop.name !== 'x-cloak')
  if (!data) return undefined

  const initial = processExpression(data.exp as SimpleExpressionNode, context)
  return () => {
    const call = node.codegenNode as VNodeCall
    const props = [
      createObjectProperty('outer', createSimpleExpression('_ctx')),
      createObjectProperty(
        'data',
        createFunctionExpression('_ctx', {
          type: NodeTypes.COMPOUND_EXPRESSION,
          children: ['(', initial, ')'],
          loc: data.loc,
        }),
      ),
      createObjectProperty('render', createFunctionExpression('_ctx', { ...call })),
    ]
    const key = findProp(node, 'key')
    if (key?.type === NodeTypes.DIRECTIVE && key.exp) props.push(createObjectProperty('key', key.exp))
    node.codegenNode = asComponentCall(call, 'Vue.Region', createObjectExpression(props), context)
  }
}
