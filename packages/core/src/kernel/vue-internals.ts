// Every use of Vue's private API in this package, each with its reason. Check this file when Vue is upgraded.
// Helpers that compiled templates call, such as `createVNode` and `vModelText`, count as public where they
// are used as a compiled template uses them: every precompiled library depends on that.
import {
  camelize,
  capitalize,
  computed,
  getCurrentInstance,
  isVNode,
  queuePostFlushCb,
  withCtx,
  type App,
  type ComponentInternalInstance,
  type ComponentPublicInstance,
  type ComputedRef,
  type Directive,
  type DirectiveBinding,
  type VNode,
} from 'vue'
import { Vue } from './vue-api.js'

// The DOM operations of Vue's own renderer, which ours wraps to adopt the server's nodes.
export { nodeOps, patchProp } from 'vue'
// `nextTick` is too late for work that must be done in the same flush as a render.
export { queuePostFlushCb }
// The only way to handle a component's `template` option without Vue's compiler.
export { registerRuntimeCompiler } from 'vue'

/** Vue's record of a mounted component. Other files only pass it around. */
export type VueInstance = ComponentInternalInstance

/** The instance whose `setup`, render or lifecycle hook is running. `setup` has no public handle on its own. */
export const currentInstance = (): VueInstance | null => getCurrentInstance()

/** The `this` of an instance, which has `$el`, `$refs` and the properties that plugins add. */
export const publicInstanceOf = (instance?: VueInstance | null): ComponentPublicInstance | null =>
  instance?.proxy ?? null

/** Looks at an instance, then at the one whose template made it, and so on. For slot content that is not `$parent`. */
export function findUpwards<Found>(
  start: ComponentPublicInstance | Record<string, unknown> | null,
  find: (instance: VueInstance) => Found | undefined,
): Found | undefined {
  for (
    let instance = start?.$ as VueInstance | null | undefined;
    instance;
    instance = (instance.vnode as { ctx?: VueInstance }).ctx ?? (instance.parent as VueInstance | null)
  ) {
    const found = find(instance)
    if (found) return found
  }
  return undefined
}

/** The first DOM node that an instance has rendered. `$el` is a copy of it that Vue updates later. */
export const firstNodeOf = (instance?: VueInstance): ChildNode | undefined =>
  (instance?.subTree?.el ?? undefined) as ChildNode | undefined

/** The last DOM node of an instance that renders static content. Vue has no public name for it. */
export const lastNodeOf = (instance: VueInstance): ChildNode => endOf(instance.subTree)

/** The vnode that an instance has rendered. */
export const treeOf = (instance: VueInstance): VNode => instance.subTree

/** What a component's or a Suspense's vnode shows. */
export const treeUnder = (vnode: VNode): VNode | null | undefined =>
  vnode.component?.subTree ?? vnode.suspense?.activeBranch

/** The last DOM node of a fragment, a teleport or static content. */
export const endOf = (vnode: VNode): ChildNode => (vnode as unknown as { anchor: ChildNode }).anchor

/** Replaces a mounted vnode's children. Vue would look at a block's list of dynamic children instead. */
export const setChildVNodes = (vnode: VNode, children: VNode[]): VNode =>
  Object.assign(vnode, { children, dynamicChildren: null })

type Rendering = VueInstance & { previousTree?: VNode }

/** Call in a render function. Vue drops the mounted tree before it patches, and only that tree can be unmounted whole. */
export function rememberTree(instance: Rendering): void {
  instance.previousTree = instance.subTree
  // It holds the elements that this render removes.
  if (instance.subTree) queuePostFlushCb(() => (instance.previousTree = undefined))
}

/** If an error handler's arguments tell of a failed patch, gives the instance its remembered tree back and returns true. */
export function undoFailedPatch(failed: ComponentPublicInstance | null, info: string): boolean {
  const instance = failed?.$ as Rendering
  // The second form is the production build's.
  const isPatch = /^component update$|-15$/.test(info)
  if (isPatch) instance.subTree = instance.previousTree ?? instance.subTree
  return isPatch
}

/** The names of an app's components. `app.component()` finds one only by its exact case, which HTML loses. */
export const registeredComponentNames = (instance?: VueInstance): string[] =>
  Object.keys(instance?.appContext.components ?? {})

/**
 * Gives an app these directives, unless it registers its own of the same name. Calling
 * `app.directive()` for each would be slow on a page with hundreds of apps.
 */
export function inheritDirectives(app: App, directives: Record<string, Directive>): void {
  Object.setPrototypeOf(app._context.directives, directives)
}

/** Where Vue looks first for an instance's tags and directives. Its types omit these fields. */
interface Locals {
  components?: Record<string, unknown> | null
  directives?: Record<string, unknown> | null
}

/** Gives the instance that is being set up components and directives that only its own template sees. */
export function registerLocally(components: Locals['components'], directives: Locals['directives']): void {
  Object.assign(currentInstance() as VueInstance, { components, directives })
}

export function inheritLocals(instance: VueInstance, from?: VueInstance): void {
  const { components, directives } = (from ?? instance) as Locals
  Object.assign(instance, { components, directives })
}

/** The components that an instance's template can name: the app's, and its own. */
export const componentsFor = (instance: VueInstance): Record<string, unknown> => ({
  ...instance.appContext.components,
  ...(instance as Locals).components,
})

/** An app's components. `app.component()` would warn when one is replaced. */
export const appComponentsOf = (app: App): App['_context']['components'] => app._context.components

/** A component from `defineAsyncComponent` has no public way to be loaded before it renders. */
export const asyncLoaderOf = (component: unknown): (() => Promise<unknown>) | undefined =>
  (component as { __asyncLoader?: () => Promise<unknown> } | undefined)?.__asyncLoader

/** Whether an instance's own template made this vnode, also as the content of another's slot. */
export const isRenderedBy = (vnode: VNode, instance: VueInstance): boolean =>
  (vnode as { ctx?: VueInstance }).ctx === instance

/** Vue's own look-up knows no `Dialog.Root`, and takes a tag with the rendering component's name for that component. */
export const localComponent = (tag: string): unknown =>
  capitalize(camelize(tag))
    .split('.')
    .reduce(
      (holder, name) => holder?.[name] as Locals['components'],
      (currentInstance() as Locals | null)?.components,
    )

/** Makes Vue put this attribute on the elements that a component renders, as it does for a `.vue` file. */
export const withScopeId = (definition: object, scopeId: string): object =>
  Object.assign(definition, { __scopeId: scopeId })

/**
 * Answers `inject(key)` by who asks. `provide` in every component would need each value ahead, and most are
 * never wanted. Vue provides by assignment, so the setter lets an application provide its own.
 */
export function provideOnDemand(
  app: App,
  key: string,
  find: (asker: ComponentPublicInstance | null) => unknown,
): void {
  Object.defineProperty(app._context.provides, key, {
    configurable: true,
    get: () => find(publicInstanceOf(currentInstance())),
    set(value: unknown) {
      Object.defineProperty(this, key, { value, writable: true })
    },
  })
}

/** Takes back `app.provide(key, value)`, so that Vue does not warn when the key is provided again. */
export function withdrawProvided(app: App, key: string | symbol, value: unknown): void {
  const { provides } = app._context
  if (provides[key] === value) delete provides[key]
}

/**
 * Lets a vnode be returned by many renders. Vue clones a vnode that it has mounted, unless it has a `v-memo`
 * list. Without a cache index it would also clear the vnode's element after an unmount, even if it is mounted again.
 */
export function markReusable(vnode: VNode & { memo?: unknown[]; cacheIndex?: number }): VNode {
  vnode.memo ??= []
  vnode.cacheIndex ??= -1
  return vnode
}

/**
 * A vnode that is built again only when what it reads changes. Vue may refresh a computed outside the
 * component's render, where refs, directives and components do not resolve, so `withCtx` restores that context.
 */
export const computedVNode = (build: () => VNode): ComputedRef<VNode> =>
  computed(withCtx(() => markReusable(build())) as () => VNode)

/** Makes Vue's next patch leave an element's content as it is. The shape flag says what kind its children are. */
export function keepChildren(vnode: VNode, { children, shapeFlag }: VNode): void {
  for (const child of [children].flat()) if (isVNode(child)) markReusable(child)
  Object.assign(vnode, { children, shapeFlag })
}

/** All the directives on an element. A directive's hook is given only one binding, and only of one render. */
export const directivesOn = (vnode?: VNode): DirectiveBinding[] => vnode?.dirs ?? []

/** Makes a template ref collect its elements in an array, as Vue's compiler does inside `v-for`. */
export function markRefInLoop(props: Record<string, unknown>): void {
  props.ref_for = true
}

/** `createVNode` without its normalising of props, for compiled code that has done that. Vue's types omit its flags. */
export const createElementVNode = Vue.createElementVNode as (...args: unknown[]) => VNode

/** The name in the engine's "_ctx.save is not a function". Vue's compiler calls a template's scope `_ctx`. */
export const missingFunctionIn = (error: TypeError): string | undefined =>
  /^_ctx\.([\w$]+) is not a function/.exec(error.message)?.[1]

/** How Vue Devtools identifies an instance. Vue's production build does not tell it, so we do. */
export const devtoolsIdentityOf = (instance: VueInstance): [app: App, id: number, parentId?: number] => [
  instance.appContext.app,
  instance.uid,
  instance.parent?.uid,
]

/** Vue Devtools lists and edits an instance's `data`. Templates find the state before they look there. */
export function showStateInDevtools(instance: VueInstance, state: Record<string, unknown>): void {
  instance.data = state
}

/** Gives the app the root that Vue Devtools walks from. False if it has one, as in Vue's development build. */
export function setDevtoolsRoot(instance: VueInstance): boolean {
  const { app } = instance.appContext
  if (app._instance) return false
  app._instance = instance.root
  return true
}
