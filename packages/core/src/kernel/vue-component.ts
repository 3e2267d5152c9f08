import {
  cloneVNode,
  createCommentVNode,
  createStaticVNode,
  createVNode,
  defineComponent,
  getCurrentInstance,
  onMounted,
  onUnmounted,
  type Component as VueComponent,
  type ComponentInternalInstance,
  type VNode,
} from 'vue'
import { isRecord } from '../../../protocol/src/values.js'
import { Mark } from '../../../protocol/src/wire.js'
import type { Component } from './component.js'
import { LiVueError, messageOf } from './errors.js'
import { createScriptScope, createTemplateScope, type Scope } from './scope.js'

const scopes = new WeakMap<ComponentInternalInstance, Scope>()
const definitions = new Map<string, VueComponent>()

/** The scope of a component's template, while it is on show. */
export function scopeOf(component: Component): Scope | undefined {
  return component.instance && scopes.get(component.instance)
}

function runScript(component: Component): Scope | undefined {
  const view = component.view.value
  if (!view?.scriptKey) return undefined
  try {
    const bindings = view.setup?.(createScriptScope(component)) ?? {}
    if (isRecord(bindings) && !(bindings instanceof Promise)) return bindings
    throw new TypeError('It must return an object of bindings, such as `return { total }`.')
  } catch (cause) {
    const place = view.place ? ` at ${view.place}` : ''
    const message = `The @script of <${component.name}>${place} failed, so its bindings are missing. Correct this: ${messageOf(cause)}`
    component.runtime.report(new LiVueError('script.failed', message, { cause }), component)
    return {}
  }
}

function setUp(component: Component): Scope | undefined {
  const { runtime } = component
  const instance = getCurrentInstance() as ComponentInternalInstance
  component.instance = instance
  runtime.owners.set(instance, component)
  onMounted(() => runtime.notify('component:mounted', component, component))
  onUnmounted(() => {
    // A child that moves can be mounted in its new place before it leaves the old one.
    if (component.instance !== instance) return
    component.instance = undefined
    runtime.notify('component:unmounted', component, component)
  })
  const bindings = runScript(component)
  scopes.set(instance, createTemplateScope(component, bindings, instance.proxy as unknown as Scope))
  return bindings
}

function renderIn(component: Component, scope: Scope): VNode {
  const root = component.view.value?.render(scope) ?? createCommentVNode()
  const snapshot = component.snapshot.value
  return snapshot ? cloneVNode(root, { [Mark.id]: component.id, [Mark.snapshot]: snapshot }) : root
}

/** One definition per name, so that warnings and Vue Devtools show it. */
function definitionOf(name: string): VueComponent {
  let definition = definitions.get(name)
  if (!definition) {
    const componentOf = (props: { livueComponent?: unknown }): Component => props.livueComponent as Component
    definition = defineComponent({
      name,
      props: ['livueComponent'],
      setup: (props) => setUp(componentOf(props)),
      render() {
        return renderIn(componentOf(this.$props), scopes.get(this.$) as Scope)
      },
    })
    definitions.set(name, definition)
  }
  return definition
}

/** The vnode of a component in the app that shows it. */
export function ownVNode(component: Component): VNode {
  const key = `${component.id}:${component.scriptKey}`
  return createVNode(definitionOf(component.name), { key, livueComponent: component })
}

/**
 * The root of a component's app. A script ends with its Vue instance, and an app cannot replace its root.
 * So the root shows the component itself, which saves an instance, only until there is a script.
 */
export function rootOf(component: Component): VueComponent {
  const hasScript = (): boolean => Boolean(component.view.value?.scriptKey)
  return {
    name: hasScript() ? 'LiVue' : component.name,
    setup() {
      let scope: Scope | undefined
      if (!hasScript()) {
        setUp(component)
        scope = scopeOf(component)
      }
      return () => {
        if (hasScript()) scope = undefined
        return scope ? renderIn(component, scope) : ownVNode(component)
      }
    },
  }
}

/** Holds an island's place in its parent. Vue moves and removes all that stands between a static vnode's ends. */
const IslandHost = defineComponent({
  name: 'LivueIsland',
  props: ['island'],
  setup(props) {
    const island = props.island as Component
    const instance = getCurrentInstance() as ComponentInternalInstance
    let unmount: (() => void) | undefined
    onMounted(() => {
      const { el, anchor } = instance.subTree as unknown as { el: ChildNode; anchor: ChildNode }
      const served = el.nextSibling === anchor ? undefined : el.nextSibling
      const place = served ?? (anchor.parentNode as Node).insertBefore(document.createComment(''), anchor)
      unmount = island.runtime.mountApp(island, place)
    })
    onUnmounted(() => unmount?.())
    return () => createStaticVNode(`<!--${Mark.island}--><!--/${Mark.island}-->`, 0)
  },
})

/** The vnode of a child in its parent's view. */
export function componentVNode(child: Component): VNode {
  return child.island ? createVNode(IslandHost, { key: child.id, island: child }) : ownVNode(child)
}
