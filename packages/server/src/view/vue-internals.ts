// Everything that the server uses of Vue beyond its documented API. Check this file when Vue's minor version changes.
// Other files import only the parser, its node types and the node constructors from `@vue/compiler-dom`.
import {
  CREATE_BLOCK,
  CREATE_VNODE,
  type ObjectExpression,
  type TransformContext,
  type VNodeCall,
} from '@vue/compiler-dom'
import {
  createSlots,
  createVNode,
  type App,
  type Component,
  type ComponentInternalInstance,
  type VNode,
  type VNodeTypes,
} from 'vue'
import { ssrRenderVNode } from 'vue/server-renderer'

// The steps of Vue's `compile`. That function takes text, while ours is a syntax tree whose holes have become dynamics.
export {
  DOMDirectiveTransforms,
  NORMALIZE_CLASS,
  createForLoopParams,
  generate,
  getBaseTransformPreset,
  parserOptions,
  processExpression,
  stringifyExpression,
  transform,
} from '@vue/compiler-dom'

// Vue's own rules for names and attribute values, so that the server's HTML matches what Vue renders.
export {
  camelize,
  capitalize,
  hyphenate,
  includeBooleanAttr,
  isBooleanAttr,
  isHTMLTag,
  isSVGTag,
  isVoidTag,
  looseEqual,
  normalizeClass,
  normalizeStyle,
  stringifyStyle,
} from '@vue/shared'

// How `v-for` goes through each kind of source.
export { ssrRenderList } from 'vue/server-renderer'

/** The names that compiled code reads from its scope, or calls there. */
export function allContextNamesIn(code: string): string[] {
  return code.match(/(?<=\b_ctx\.)[\p{ID_Continue}$]+/gu) ?? []
}

/** The names that compiled code reads from its scope without calling them. Vue prefixes each with `_ctx.`. */
export function contextNamesIn(code: string): string[] {
  return code.match(/(?<=\b_ctx\.)\w+\b(?!\()/g) ?? []
}

/** Whether a compiled render function reads its scope, or looks up or applies a component or a directive. */
export function dependsOnScope(render: string): boolean {
  return /_ctx\b(?!,_cache)|_resolve|_withDirectives/.test(render)
}

/** The code for a new entry in the array that lasts between renders, which `v-once` and `v-memo` use too. */
export const cacheEntry = (context: TransformContext): string => `_cache[${context.cached.push(null) - 1}]`

/** Splits the output of `generate` into its helper imports and the body of its render function. */
export function splitGenerated(code: string): [preamble: string, body: string] {
  const [preamble = '', body = ''] = code.split(/return function render\(_ctx, _cache\) (.*)/s)
  // The first paint uses few of the helpers that Vue lists, and would look them all up for each row.
  const used = preamble.replace(/\w+: (_\w+),? /g, (entry, name: string) =>
    body.includes(name) ? entry : '',
  )
  return [used.trim(), body]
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

/** The helpers that compiled slots call. `withCtx` would tie a slot to the instance that is rendering, and a view has none. */
export const slotHelpers = { createSlots, withCtx: (slot: unknown) => slot }

/** A view's vnode. One made while a library's component calls a slot would get that component's scope id. */
export function createUnscopedVNode(
  type: unknown,
  props: Record<string, unknown> | null | undefined,
  children: unknown,
): VNode {
  return Object.assign(createVNode(type as VNodeTypes, props, children), { scopeId: null })
}

/** A component that prints what its `paint` prop returns. `ssrRender` is the form that Vue's server compiler gives. */
export function markupComponent(): Component {
  return {
    props: ['paint'],
    inheritAttrs: false,
    ssrRender(_: unknown, push: (markup: string) => void, instance: ComponentInternalInstance) {
      push((instance.props.paint as (parent: ComponentInternalInstance) => string)(instance))
    },
  }
}

/**
 * Renders a component with Vue's server renderer. `renderToString` takes a whole app and always returns a
 * promise, while this renders one vnode under a given parent, at once. `pending` replaces each asynchronous component.
 */
export function renderInApp(
  app: App,
  vnode: VNode,
  parent: ComponentInternalInstance | null,
  pending: string,
): string {
  const unroll = (item: unknown): string => {
    if (Array.isArray(item)) return item.map(unroll).join('')
    if (!(item instanceof Promise)) return item as string
    item.catch(() => {})
    return pending
  }
  const buffer: unknown[] = []
  vnode.appContext = app._context
  ssrRenderVNode((item) => buffer.push(item), vnode, parent as ComponentInternalInstance)
  return unroll(buffer)
}

/** A component from `defineAsyncComponent` has no public way to be loaded before it renders. */
export function asyncPartsOf(component: Component): { load?: () => Promise<unknown>; isLoaded: boolean } {
  const parts = component as { __asyncLoader?: () => Promise<unknown>; __asyncResolved?: unknown }
  return { load: parts.__asyncLoader, isLoaded: parts.__asyncResolved !== undefined }
}

/** What an app has registered. Its public getters warn when asked for the name of an element, as `:is` may do. */
export const registeredIn = (app: App): Pick<App['_context'], 'components' | 'directives'> => app._context
