import type { DirectiveNode } from '@vue/compiler-dom'
import * as Vue from 'vue'
import { Fragment, createVNode, type VNode } from 'vue'
import type { Component, Runtime } from '../../kernel/types.js'
import type { Scope } from '../../kernel/scope.js'
import { UNKNOWN_DIRECTIVE } from '../../kernel/view/render-helpers.js'
import { fencedVNode } from '../../kernel/view/vnodes.js'
import { componentVNode } from '../../kernel/vue-component.js'
import { holes } from '../../../../protocol/src/holes.js'
import { REGION } from '../../../../protocol/src/syntax/alpine.js'
import { isCheckable } from '../../../../protocol/src/syntax/elements.js'
import { bindingFunction, loopParameters } from '../../../../protocol/src/syntax/loops.js'
import { SERVED, codeOf } from '../../../../protocol/src/syntax/nodes.js'
import { IGNORES_SPACE } from '../../../../protocol/src/syntax/white-space.js'
import { argumentOf, bind, evaluate, type Context } from './bindings.js'
import { compile, openScope } from './code.js'
import { RAW_TEXT, UNSAFE, isBlank, isElement } from './markup.js'
import type { SourceElement, SourceNode, StartTag } from './source.js'
import { resolveTag, restoreCase } from './names.js'
import { readLiteral, startOf } from './start-tag.js'
import { textOf, withoutLayoutSpace } from './text.js'
import { computedVNode, markRefInLoop, markReusable } from '../../kernel/vue-internals.js'
import { ownedState } from '../../support/owned-state.js'

export type Origin = [SourceElement, owner: Component]

/** Where in the source something on the page comes from. A patch edits it there. */
export const originsOf = ownedState((_runtime: Runtime) => ({
  elements: new WeakMap<Node, Origin>(),
  components: new WeakMap<Component, Origin>(),
}))

const CONTROLS = /^(input|textarea|option)$/

const startIn = (node: SourceElement, { isLiteral }: Context): StartTag =>
  isLiteral ? readLiteral(node.open) : startOf(node)
const isOpaque = (node: SourceElement): boolean => node.tag === UNSAFE || node.child !== undefined
const controlOf = (node: SourceNode | undefined, context: Context): StartTag['control'] =>
  isElement(node) && !isOpaque(node) ? startIn(node, context).control : {}

const track = (node: SourceElement): unknown => (node.version ??= Vue.shallowRef()).value

/** The context in which `parameters`, as in `(row, index)` or `{ item }`, stand for `values`. */
function withLocals(context: Context, parameters: string, values: unknown[]): Context {
  const take = compile(`return(${bindingFunction(parameters)})(...$event)`)
  const locals = Object.getOwnPropertyDescriptors(take(context.scope, values))
  return { ...context, keeps: false, scope: Object.create(context.scope, locals) as Scope }
}

function repeat<Row>(
  { forParseResult }: DirectiveNode,
  context: Context,
  render: (context: Context) => Row,
): Row[] {
  const loop = forParseResult as NonNullable<typeof forParseResult>
  const parameters = loopParameters(loop)
  const rows: Row[] = []
  Vue.renderList(evaluate(loop.source, context) as unknown[], (...values) => {
    rows.push(render({ ...withLocals(context, parameters, values), isInLoop: true }))
  })
  return rows
}

/** The nodes that their `v-if` chains let through. White space inside a chain is not among them. */
function shown(nodes: SourceNode[], context: Context): SourceNode[] {
  let isDecided = false
  return nodes.filter((node, index) => {
    if (!isElement(node)) {
      let next = index
      while (isBlank(nodes[next])) next++
      const control = next > index ? controlOf(nodes[next], context) : {}
      return !control.else && !control['else-if']
    }
    const control = controlOf(node, context)
    const condition = control.if ?? control['else-if']
    if (!condition && !control.else) return true
    if (isDecided && !control.if) return false
    return (isDecided = !condition || Boolean(evaluate(condition.exp, context)))
  })
}

export function renderNodes(nodes: SourceNode[], context: Context): VNode[] {
  let key = 0
  let texts = 0
  return shown(nodes, context).map((node) => {
    // With a key, Vue need not search for each text among a thousand rows.
    if (!isElement(node)) return createVNode(Vue.Text, { key: `${key}t${texts++}` }, textOf(node, context))
    key = node.id
    texts = 0
    return keep(node, context)
  })
}

/** While an element's source and the state that it reads stay the same, so does its vnode, and Vue skips it. */
function keep(node: SourceElement, context: Context): VNode {
  if (!context.keeps || !(node.child || node.children.some(isElement))) return renderNode(node, context)
  if (node.kept?.[0] !== context.scope) {
    node.kept = [context.scope, computedVNode(() => renderNode(node, context))]
    node.memo = undefined
  }
  return node.kept[1].value
}

function renderNode(node: SourceElement, context: Context): VNode {
  track(node)
  const key = `${node.id}:`
  if (node.tag === UNSAFE) return fencedVNode(node.source, key)
  if (node.child) {
    const component = node.child.component.value
    if (component) {
      originsOf(component.runtime).components.set(component, [node, context.owner])
      return componentVNode(component)
    }
    const placeholder = renderNodes(withoutLayoutSpace(node.children, context), context)
    return createVNode('div', { key, ...node.child.whileWaiting }, placeholder)
  }
  const { for: loop, once, memo } = controlOf(node, context)
  if (loop)
    return createVNode(
      Fragment,
      { key },
      repeat(loop, context, (row) => renderScoped(node, row)),
    )
  if (!(once ?? memo) || context.isInLoop) return renderScoped(node, context, key)
  const values = (evaluate(memo?.exp, context) ?? []) as unknown[]
  if (node.memo?.[0].every((value, index) => Object.is(value, values[index])) !== true) {
    node.memo = [values, markReusable(renderScoped(node, { ...context, keeps: false }, key))]
  }
  return node.memo[1]
}

function renderScoped(node: SourceElement, context: Context, base?: string): VNode {
  const { control, signature, directives } = startIn(node, context)
  const bound = directives.find(({ name, arg }) => name === 'bind' && codeOf(arg) === 'key')
  const own = (bound && evaluate(bound.exp ?? 'key', context)) as string | undefined
  const key = base ? base + signature + String(own ?? '') : own
  const data = control[REGION]?.exp
  if (!data) return renderElement(node, context, key)
  return createVNode(context.owner.runtime.templates.helpers.Region as Vue.Component, {
    key,
    outer: context.scope,
    data: (scope: Scope) => evaluate(data, { ...context, scope: openScope(scope) }),
    render: (scope: Scope) =>
      renderElement(
        node,
        { ...context, scope: openScope(scope), interpolates: false, trims: false },
        signature,
      ),
  })
}

/** Renders an element in the scope that is given, whatever its own `v-if`, `v-for` or `x-data` says. */
function renderElement(node: SourceElement, outer: Context, key?: PropertyKey): VNode {
  track(node)
  const start = startIn(node, outer)
  const { tag, isNative, control } = start
  let context = control.pre ? { ...outer, isLiteral: true, interpolates: false } : outer
  if (tag === 'pre' || tag === 'textarea') context = { ...context, trims: false }
  const isOutlet = tag === 'slot' && context.slots
  if (
    isOutlet ||
    (tag === 'template' && ['if', 'else-if', 'else', 'for', 'slot'].some((name) => control[name]))
  ) {
    return createVNode(
      Fragment,
      { key },
      (isOutlet && fillOutlet(start, context)) ||
        renderNodes(withoutLayoutSpace(node.children, context, true), context),
    )
  }

  const is =
    tag === 'component'
      ? (holes.tag(evaluate(start.written[':is'] ?? start.written['v-bind:is'], context)) ?? start.written.is)
      : start.written.is?.split('vue:')[1]
  const type = isNative
    ? tag
    : is
      ? Vue.resolveDynamicComponent(is)
      : tag === 'component'
        ? Vue.Comment
        : resolveTag(tag, context.owner)
  const isTag = typeof type === 'string'
  if (isTag && !isNative) context.owner.runtime.templates.awaitSetup()
  const [props, directives, text] = bind(start, type, context)
  if (is) delete props.is
  if (!isTag) restoreCase(props, type)
  else if (CONTROLS.test(tag)) directives.push(...followServer(node, start, context))
  // Vue starts a directive only on a new element, so one that `LiVue.setup` registers late needs a new key.
  const unknown = directives.filter(([directive]) => directive === UNKNOWN_DIRECTIVE).length
  props.key = unknown && typeof key === 'string' ? `${key}?${unknown}` : key
  if (context.isInLoop && props.ref) markRefInLoop(props)

  let children: unknown = text
  if (isTag && !context.slots) {
    node.onMount ??= ({ el }) =>
      originsOf(context.owner.runtime).elements.set(el as Node, [node, context.owner])
    props.onVnodeBeforeMount = props.onVnodeBeforeMount
      ? [props.onVnodeBeforeMount, node.onMount].flat()
      : node.onMount
  }
  if (text !== undefined || 'innerHTML' in props) children = isTag ? text : () => text
  else if (!isTag) children = slotsOf(node, context)
  else if (tag === 'template')
    props.innerHTML = node.source.slice(node.open.length).replace(/<\/template>$/, '')
  else if (RAW_TEXT.test(tag)) children = node.children[0]
  else {
    const content = IGNORES_SPACE.test(tag)
      ? node.children.filter((one) => !isBlank(one))
      : withoutLayoutSpace(node.children, context)
    const [only] = content
    children =
      content.length === 1 && !isElement(only)
        ? textOf(only as string, context)
        : renderNodes(content, context)
  }

  const vnode = createVNode(type, props, children)
  return directives.length > 0 ? Vue.withDirectives(vnode, directives) : vnode
}

/** What the parent gave for a `<slot>`, if anything. */
function fillOutlet(start: StartTag, context: Context): VNode[] | undefined {
  const given = Object.entries(bind(start, undefined, context)[0])
  const { name = 'default', ...props } = Object.fromEntries(
    given.map(([key, value]) => [Vue.camelize(key.replace('^', '')), value]),
  )
  return context.slots?.[name as string]?.(props)
}

/** A control shows a value that the server has changed, as it does in our own views. */
function followServer(
  { children }: SourceElement,
  { tag, written, directives }: StartTag,
  { owner }: Context,
): Vue.DirectiveArguments {
  if (directives.some(({ name }) => name === 'model')) return []
  const served = owner.runtime.directives[SERVED]
  const state = tag === 'option' ? 'selected' : isCheckable(written.type) ? 'checked' : 'value'
  return [[served, tag === 'textarea' ? children[0] : written[state], state]]
}

function slotsOf(node: SourceElement, outer: Context): Record<string, unknown> {
  const slots: Record<string, unknown> = {}
  const add = (slot: DirectiveNode | undefined, nodes: SourceNode[], context: Context): void => {
    const content = withoutLayoutSpace(nodes, context, true)
    if (!slot && content.every(isBlank)) return
    slots[(slot && argumentOf(slot, context)) || 'default'] = (...values: unknown[]) =>
      renderNodes(
        content,
        slot?.exp ? withLocals(context, codeOf(slot.exp), values) : { ...context, keeps: false },
      )
  }
  const isNamed = (child: SourceNode): child is SourceElement =>
    isElement(child) && child.tag === 'template' && controlOf(child, outer).slot !== undefined
  add(
    controlOf(node, outer).slot,
    node.children.filter((child) => !isNamed(child)),
    outer,
  )
  for (const child of shown(node.children.filter(isNamed), outer) as SourceElement[]) {
    const { slot, for: loop } = controlOf(child, outer)
    track(child)
    if (loop) repeat(loop, outer, (row) => add(slot, child.children, row))
    else add(slot, child.children, outer)
  }
  return slots
}
