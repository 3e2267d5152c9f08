import { NodeTypes, parse, type DirectiveNode, type ElementNode, type NodeTransform } from '@vue/compiler-dom'
import { codeOf, directivesOf } from '../../../../protocol/src/syntax/nodes.js'
import { escapeHtml } from '../escape.js'

/**
 * Vue's transforms accept a handler of several statements only if its parser has attached their
 * JavaScript AST. Our handlers are rewritten after parsing, so each such handler is parsed again.
 */
export const parseStatements: NodeTransform = (node, { onError }) => {
  if (node.type !== NodeTypes.ELEMENT) return
  for (const { name, exp } of directivesOf(node)) {
    if (name !== 'on' || !exp || !codeOf(exp).includes(';')) continue
    const { children } = parse(`<a @b="${escapeHtml(codeOf(exp))}"/>`, {
      prefixIdentifiers: true,
      onError: (error) => onError(Object.assign(error, { loc: exp.loc })),
    })
    exp.ast = ((children[0] as ElementNode).props[0] as DirectiveNode).exp?.ast
  }
}
