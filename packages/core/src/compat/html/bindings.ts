import type { DirectiveNode, SimpleExpressionNode } from '@vue/compiler-dom'
import * as Vue from 'vue'
import type { Component } from '../../kernel/types.js'
import { LiVueError, messageOf } from '../../kernel/errors.js'
import type { Scope } from '../../kernel/scope.js'
import type { Target } from '../../../../protocol/src/guards/attributes.js'
import { styleIntentOf, type StyleIntent } from '../../../../protocol/src/guards/style.js'
import { holes } from '../../../../protocol/src/holes.js'
import { toModifiers } from '../../../../protocol/src/modifiers.js'
import { CALLABLE } from '../../../../protocol/src/syntax/listeners.js'
import { codeOf, modifiersOf } from '../../../../protocol/src/syntax/nodes.js'
import { cached, compile, type Compiled } from './code.js'
import type { StartTag } from './source.js'
import { ownedState } from '../../support/owned-state.js'
import { modelKind } from './start-tag.js'

/** Where in a template something is rendered. */
export interface Context {
  /** The component whose source this is. */
  owner: Component
  scope: Scope
  /** Whether vnodes are cached. False in a `v-for` or a slot, where one element may be rendered many times. */
  keeps: boolean
  interpolates: boolean
  /** Drops white space that only lays the source out, as Vue does. A region keeps it, as the browser does. */
  trims: boolean
  /** Under `v-pre`. */
  isLiteral?: boolean
  isInLoop?: boolean
  /** In the `template` of an ordinary Vue component. There `<slot>` is an outlet, and no patch may edit the source. */
  slots?: Vue.Slots
}

type Props = Record<string, unknown>
type Handler = (...args: unknown[]) => unknown

const compileExpression = (code: string): Compiled => compile(`return(${code}\n)`)
const compiledNode = ownedState((node: NonNullable<DirectiveNode['exp']>) => compileExpression(codeOf(node)))

/** One faulty expression is reported and gives `undefined`, so that the rest of the page works. */
export function evaluate(expression: DirectiveNode['exp'] | string, { owner, scope }: Context): unknown {
  if (!expression) return undefined
  const isText = typeof expression === 'string'
  const code = isText ? expression : codeOf(expression)
  try {
    return (isText ? compileExpression(code) : compiledNode(expression))(scope)
  } catch (cause) {
    const error = new LiVueError('expression.failed', `"${code.trim()}" failed: ${messageOf(cause)}`, {
      cause,
    })
    owner.runtime.report(error, owner)
    return undefined
  }
}

export function argumentOf({ arg }: DirectiveNode, context: Context): string {
  const isStatic = !arg || (arg as SimpleExpressionNode).isStatic
  return isStatic ? codeOf(arg) : ((evaluate(arg, context) as string | undefined) ?? '')
}

/** Compiled when it first runs: most rows of a long list are never clicked. */
function handlerOf(code: string, scope: Scope): Handler {
  return (...args) => {
    const call = (body: string): Compiled =>
      compile(/\bawait\b/.test(code) ? `return(async()=>{${body}\n})()` : body)
    let handler: Compiled
    try {
      handler = call(`return(${code}\n)${CALLABLE.test(code) ? '($event,...$$rest)' : ''}`)
    } catch {
      handler = call(code)
    }
    return handler(scope, ...args)
  }
}

function listener(directive: DirectiveNode, isNative: boolean, context: Context): Props {
  const modifiers = modifiersOf(directive)
  let event = argumentOf(directive, context).replace('vue:', 'vnode-')
  const isKeyEvent = event.startsWith('key')
  const options = modifiers.filter((name) => /^(once|capture|passive)$/.test(name))
  const keys = modifiers.filter(
    (name) => !/^(once|capture|passive|stop|prevent|self|ctrl|shift|alt|meta|exact|middle)$/.test(name),
  )
  if (event === 'click') {
    event = keys.includes('right') ? 'contextmenu' : modifiers.includes('middle') ? 'mouseup' : event
  }
  let handler = directive.exp ? handlerOf(codeOf(directive.exp), context.scope) : () => {}
  const guards = modifiers.filter((name) => !isKeyEvent || !keys.includes(name))
  if (guards.length > 0) handler = Vue.withModifiers(handler, guards as 'stop'[])
  if (isKeyEvent && keys.length > 0) handler = Vue.withKeys(handler, keys)
  const keepsCase = isNative && /[A-Z]/.test(event) && !event.startsWith('vnode')
  const name = keepsCase ? `on:${event}` : Vue.toHandlerKey(Vue.camelize(event))
  return event ? { [name + options.map(Vue.capitalize).join('')]: handler } : {}
}

const intentOf = cached(styleIntentOf)

/** An ordinary Vue component's `template` is its own code, as a compiled one is, so it may set images as it likes. */
const styleIntent = (code: string, { slots }: Context): StyleIntent =>
  slots ? { urls: 'all' } : intentOf(code)

/** What an element's directives come to: its props, the directives that Vue runs, and the text of `v-text`. */
export function bind(
  { tag, written, props: fixed, lateProps, directives }: StartTag,
  type: unknown,
  context: Context,
): [Props, Vue.DirectiveArguments, string | undefined] {
  if (directives.length === 0) return [{ ...fixed }, [], undefined]
  const helpers = context.owner.runtime.templates.helpers as unknown as typeof Vue
  const isElement = typeof type === 'string'
  const target: Target = {
    tag: isElement ? type : tag,
    isComponent: !isElement,
    sandbox: written.sandbox,
    rel: written.rel,
  }
  const parts = [fixed]
  const hooked: Vue.DirectiveArguments = []
  let text: string | undefined
  for (const directive of directives) {
    const { name, exp } = directive
    if (name === 'on' && directive.arg) {
      parts.push(listener(directive, isElement, context))
      continue
    }
    let argument = argumentOf(directive, context)
    const modifiers = toModifiers(modifiersOf(directive))
    const value = evaluate(exp ?? (name === 'bind' ? Vue.camelize(argument) : ''), context)
    if (name === 'bind') {
      if (modifiers.camel) argument = Vue.camelize(argument)
      const prefix = modifiers.prop ? '.' : modifiers.attr ? '^' : ''
      const bound = directive.arg ? { [argument && prefix + argument]: value } : value
      // State can hold user text. What a `<slot>` hands out is guarded where it is bound.
      const isOutlet = type === undefined
      parts.push(
        isOutlet ? { ...(bound as Props) } : holes.props(bound, target, styleIntent(codeOf(exp), context)),
      )
    } else if (name === 'on') parts.push(Vue.toHandlers((value ?? {}) as Props, isElement))
    else if (name === 'text') text = Vue.toDisplayString(value)
    else if (name === 'html') parts.push({ innerHTML: value })
    else if (name === 'model') {
      const prop = argument || 'modelValue'
      parts.push({ [`onUpdate:${Vue.camelize(prop)}`]: handlerOf(`${codeOf(exp)}=$event`, context.scope) })
      const kind = tag === 'select' ? 'Select' : tag === 'textarea' ? 'Text' : modelKind(written)
      if (isElement) hooked.push([helpers[`vModel${kind}`], value, undefined, modifiers])
      else {
        parts.push({ [prop]: value })
        if (directive.modifiers.length > 0) parts.push({ [`${argument || 'model'}Modifiers`]: modifiers })
      }
    } else {
      const found = name === 'show' ? Vue.vShow : helpers.resolveDirective(name)
      hooked.push([found, value, argument || undefined, modifiers])
    }
  }
  return [Vue.mergeProps(...parts, lateProps), hooked, text]
}
