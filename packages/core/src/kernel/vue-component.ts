import {
  cloneVNode,
  createCommentVNode,
  createStaticVNode,
  createVNode,
  defineComponent,
  onMounted,
  onUnmounted,
  type Component as VueComponent,
  type Slots,
  type VNode,
} from 'vue'
import { isRecord } from '../../../protocol/src/values.js'
import { Mark } from '../../../protocol/src/wire.js'
import type { Component } from './types.js'
import { LiVueError, messageOf } from './errors.js'
import { createScriptScope, createTemplateScope } from './create-scope.js'
import type { Scope } from './scope.js'
import {
  currentInstance,
  firstNodeOf,
  inheritLocals,
  lastNodeOf,
  publicInstanceOf,
  rememberTree,
  withScopeId,
  type VueInstance,
} from './vue-internals.js'

function runScript(component: Component): Scope | undefined {
  const view = component.view.value
  if (!view?.scriptKey) return undefined
  try {
    const bindings = view.setup?.(createScriptScope(component)) ?? {}
    if (isRecord(bindings) && !(bindings instanceof Promise)) return bindings
    throw new TypeError('It must return an object of bindings, such as `return { total }`.')
  } catch (cause) {
    const where = view.location ? ` at ${view.location}` : ''
    const message = `The @script of <${component.name}>${where} failed, so its bindings are missing. Correct this: ${messageOf(cause)}`
    component.runtime.report(new LiVueError('script.failed', message, { cause }), component)
    return {}
  }
}

/** Ties the current Vue instance to its component. Returns the script's bindings and the template's scope. */
function setUp(component: Component): { bindings?: Scope; scope: Scope } {
  const { runtime } = component
  const instance = currentInstance() as VueInstance
  component.instance = instance
  runtime.owners.set(instance, component)
  onMounted(() => runtime.notify('component:mounted', component, component))
  onUnmounted(() => {
    // A child that moves can be mounted at its new position before it is unmounted at the old one.
    if (component.instance !== instance) return
    component.instance = component.scope = undefined
    runtime.notify('component:unmounted', component, component)
  })
  // A region is part of its host's view, and has the same tags.
  inheritLocals(instance, component.host?.instance)
  const bindings = runScript(component)
  const scope = createTemplateScope(component, bindings, publicInstanceOf(instance) as unknown as Scope)
  component.scope = scope
  return { bindings, scope }
}

function renderIn(component: Component, scope: Scope): VNode {
  rememberTree(currentInstance() as VueInstance)
  const root = component.view.value?.render(scope) ?? createCommentVNode()
  const snapshot = component.snapshot.value
  return snapshot
    ? cloneVNode(root, {
        ...component.tag.value?.attributes,
        [Mark.id]: component.id,
        [Mark.snapshot]: snapshot,
      })
    : root
}

/** One definition per name, so that warnings and Vue Devtools show it, and per scope id. */
function definitionOf({ name, scopeId = '', runtime: { definitions } }: Component): VueComponent {
  let definition = definitions.get(name + scopeId)
  if (!definition) {
    const componentOf = (props: { livueComponent?: unknown }): Component => props.livueComponent as Component
    // By instance, because a child that moves has two for a moment.
    const scopes = new WeakMap<object, Scope>()
    definition = defineComponent({
      name,
      props: ['livueComponent'],
      setup(props) {
        const { bindings, scope } = setUp(componentOf(props))
        scopes.set(publicInstanceOf(currentInstance()) as object, scope)
        return bindings
      },
      render() {
        return renderIn(componentOf(this.$props), scopes.get(this) as Scope)
      },
    })
    definitions.set(name + scopeId, withScopeId(definition, scopeId))
  }
  return definition
}

/** The vnode of a component in the app that shows it. */
export function ownVNode(component: Component, slots?: Slots): VNode {
  const key = `${component.id}:${component.scriptKey}`
  return createVNode(definitionOf(component), { key, livueComponent: component }, slots)
}

/**
 * The root of a component's app. A new `@script` needs a new Vue instance, and an app cannot replace its
 * root, so a component with a script is a child of the root. Without one it is the root, which saves an instance.
 */
export function rootOf(component: Component): VueComponent {
  const hasScript = (): boolean => Boolean(component.view.value?.scriptKey)
  return {
    name: hasScript() ? 'LiVue' : component.name,
    setup() {
      let scope = hasScript() ? undefined : setUp(component).scope
      return () => {
        if (hasScript()) scope = undefined
        return scope ? renderIn(component, scope) : ownVNode(component)
      }
    },
  }
}

/** Marks an island's position in its parent. Vue moves and removes everything between a static vnode's ends, and so the island too. */
const IslandHost = defineComponent({
  name: 'LivueIsland',
  props: ['island'],
  setup(props) {
    const island = props.island as Component
    const instance = currentInstance() as VueInstance
    let unmount: (() => void) | undefined
    onMounted(() => {
      const [el, anchor] = [firstNodeOf(instance) as ChildNode, lastNodeOf(instance)]
      const served = el.nextSibling === anchor ? undefined : el.nextSibling
      const target = served ?? (anchor.parentNode as Node).insertBefore(document.createComment(''), anchor)
      unmount = island.runtime.mountApp(island, target)
    })
    onUnmounted(() => unmount?.())
    return () => createStaticVNode(`<!--${Mark.island}--><!--/${Mark.island}-->`, 0)
  },
})

/** The vnode of a child in its parent's view. */
export function componentVNode(child: Component, slots?: Slots): VNode {
  return child.island ? createVNode(IslandHost, { key: child.id, island: child }) : ownVNode(child, slots)
}
