import type { DirectiveNode, ElementNode } from '@vue/compiler-dom'
import { isKeywordAction } from './keyword-actions.js'
import { NodeTypes, createSimpleExpression } from './kinds.js'
import { CALLABLE, handlerFunction } from './listeners.js'
import { codeOf, createDirective, directivesOf, modifiersOf } from './nodes.js'

const EVENT =
  /^((dbl|aux)?click|contextmenu|submit|reset|change|input|select|focus(in|out)?|key(down|up|press)|(mouse|pointer)(down|up|enter|leave|over|out|move)|touch(start|end|move|cancel)|drag(start|end|enter|leave|over)?|drop|copy|cut|paste|wheel)$/
const CALL = /^(\w+)(?:\((.*)\))?$/s
const PATH = /^[\w$]+(\.[\w$]+)*$/

/** Whether `v-name` listens to the event of that name, as `v-click` does. */
export const isEventDirective = (name: string): boolean => EVENT.test(name)

/** Code that has effects, as opposed to a name, a list or a condition that chooses between names. */
const isStatement = (code: string): boolean =>
  !/^['"`[]/.test(code) && !CALLABLE.test(code) && /[(;]|(?<![=!<>])=(?!=)|\+\+|--/.test(code)

/** Wraps a directive's value in a function, so that it runs when the directive acts and not at every render. */
function deferred(written: string): string {
  const [, name = '', args = ''] = CALL.exec(written) ?? []
  const code = isKeywordAction(name) ? `['${name}',${args}]` : written
  return `() => (${isStatement(code) ? handlerFunction(code) : code || 'undefined'}\n)`
}

function rewrite(directive: DirectiveNode): DirectiveNode | DirectiveNode[] {
  const { name, loc } = directive
  const code = codeOf(directive.exp).trim()
  const modifiers = modifiersOf(directive)
  const withCode = (next: string): DirectiveNode => ({
    ...directive,
    exp: createSimpleExpression(next, false, loc),
  })
  // A bare `v-focus` names nothing to call, so it is the application's own.
  if (EVENT.test(name) && (code || directive.arg)) {
    // In `v-click:move="[1, 2]"` the argument names the method.
    const method = codeOf(directive.arg)
    const call = method ? `[${JSON.stringify(method)}].concat(${code})` : code
    const own = modifiers.filter((one) => one !== 'confirm').map((one) => (one === 'away' ? 'outside' : one))
    // The browser's own submit would load a new page while the call is in flight.
    if (name === 'submit') own.push('prevent')
    const handler = `($event) => $livueAct(${deferred(call)}, $event, ${modifiers.includes('confirm')})`
    return createDirective('livue-on', { arg: name, code: handler, modifiers: own }, loc)
  }
  switch (name) {
    case 'init':
      return createDirective('livue-init', { code: `() => $livueAct(${deferred(code)})` }, loc)
    case 'poll':
    case 'intersect':
      return withCode(deferred(code))
    case 'poll-stop':
      return createDirective('poll', { arg: 'stop', code }, loc)
    case 'indicator':
      // `literalDirectives` has quoted the value of `x-indicator`, so the quotes come off again.
      return withCode(`($event) => (${code.replace(/^(["'])(.*)\1$/, '$2')} = $event)`)
    case 'watch':
      return PATH.test(code) ? withCode(JSON.stringify(code)) : directive
    case 'confirm-leave':
      // Only a directive with no expression has the value `undefined`.
      return code ? withCode(`!!(${code}\n)`) : directive
    case 'navigate-skip':
      return createDirective('navigate', { code: 'false' }, loc)
    case 'confirm':
    case 'scroll': {
      // These become attributes, since their features also work outside components and so look in the DOM.
      // A `v-scroll` whose value is not a string is left alone: it is Vuetify's, which takes a handler.
      if (name === 'scroll' && code && !/^['"`]/.test(code)) return directive
      const arg = name === 'scroll' ? 'data-livue-scroll' : 'x-confirm'
      return createDirective('bind', { arg, code: code || "''" }, loc)
    }
    case 'loading':
    case 'dirty':
    case 'offline':
      // Such an element is hidden at rest, so `v-cloak` hides it until the runtime starts.
      return modifiers.some((modifier) => /^(class|attr|remove)$/.test(modifier))
        ? directive
        : [directive, createDirective('cloak', {}, loc)]
    default:
      return directive
  }
}

/** Rewrites the event directives, such as `v-click`, and those that show a request's state, such as `v-loading`. */
export function rewriteDirectives(element: ElementNode): void {
  element.props = element.props.map((prop) =>
    prop.type === NodeTypes.ATTRIBUTE && prop.name === 'x-poll-stop'
      ? createDirective('poll-stop', { code: prop.value?.content || 'true' }, prop.loc)
      : prop,
  )
  for (const directive of directivesOf(element))
    element.props.splice(element.props.indexOf(directive), 1, ...[rewrite(directive)].flat())
}
