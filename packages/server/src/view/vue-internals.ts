// Everything that the server uses of Vue beyond its documented API. Check this file when Vue's minor version changes.
// Other files import only the parser, its node types and the node constructors from `@vue/compiler-dom`.
import {
  CREATE_BLOCK,
  CREATE_VNODE,
  type ObjectExpression,
  type TransformContext,
  type VNodeCall,
} from '@vue/compiler-dom'

// The steps of Vue's `compile`. That function takes text, while ours is a syntax tree whose holes have become dynamics.
export {
  DOMDirectiveTransforms,
  generate,
  getBaseTransformPreset,
  parserOptions,
  processExpression,
  transform,
} from '@vue/compiler-dom'

// Vue's own rules for names and attribute values, so that the server's HTML matches what Vue renders.
export {
  camelize,
  capitalize,
  hyphenate,
  includeBooleanAttr,
  isBooleanAttr,
  isGloballyAllowed,
  isSSRSafeAttrName,
  isVoidTag,
  looseEqual,
  normalizeClass,
  normalizeStyle,
  stringifyStyle,
  toDisplayString,
} from '@vue/shared'

/** The names that compiled code reads from its scope without calling them. Vue prefixes each with `_ctx.`. */
export function contextNamesIn(code: string): string[] {
  return code.match(/(?<=\b_ctx\.)\w+\b(?!\()/g) ?? []
}

/** Whether a compiled render function reads its scope, or looks up or applies a component or a directive. */
export function dependsOnScope(render: string): boolean {
  return /_ctx\b(?!,_cache)|_resolve|_withDirectives/.test(render)
}

/** Splits the output of `generate` into its helper imports and the body of its render function. */
export function splitGenerated(code: string): [preamble: string, body: string] {
  const [preamble = '', body = ''] = code.split(/return function render\(_ctx, _cache\) (.*)/s)
  return [preamble.trim(), body]
}

/**
 * The call that creates a component's vnode where `call` created an element's. Vue has no transform
 * that wraps an element, so the element's patch hints, which do not hold for the component, are cleared here.
 */
export function asComponentCall(
  call: VNodeCall,
  tag: string,
  props: ObjectExpression,
  context: TransformContext,
): VNodeCall {
  context.helper(CREATE_VNODE)
  context.helper(CREATE_BLOCK)
  return {
    ...call,
    tag,
    props,
    children: undefined,
    directives: undefined,
    patchFlag: undefined,
    dynamicProps: undefined,
    isComponent: true,
  }
}
