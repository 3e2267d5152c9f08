import {
  CREATE_BLOCK,
  CREATE_VNODE,
  NodeTypes,
  createFunctionExpression,
  createObjectExpression,
  createObjectProperty,
  createSimpleExpression,
  findDir,
  findProp,
  processExpression,
  type NodeTransform,
  type SimpleExpressionNode,
  type VNodeCall,
} from '@vue/compiler-dom'
import { REGION } from '../../../../protocol/src/syntax/alpine.js'

/**
 * Wraps an element with `x-data` in the browser's `Region` component. Compiled expressions read
 * their names from `_ctx`, so a function with that parameter puts them all in the region's scope.
 */
export const compileRegions: NodeTransform = (node, context) => {
  // Vue visits an element again once it has taken these off.
  if (node.type !== NodeTypes.ELEMENT || findDir(node, /^(if|else-if|else|for)$/, true)) return undefined
  const data = findDir(node, REGION)
  // The first HTML keeps `x-cloak`, and what the browser renders is ready to be seen.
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
    context.helper(CREATE_VNODE)
    context.helper(CREATE_BLOCK)
    node.codegenNode = {
      ...call,
      tag: 'Vue.Region',
      props: createObjectExpression(props),
      children: undefined,
      directives: undefined,
      patchFlag: undefined,
      dynamicProps: undefined,
      isComponent: true,
    }
  }
}
