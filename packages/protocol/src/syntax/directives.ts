import type { DirectiveNode, ElementNode } from '@vue/compiler-dom'
import { NodeTypes, createSimpleExpression } from './kinds.js'
import { CALLABLE, handlerFunction } from './listeners.js'
import { codeOf, createDirective, directivesOf, modifiersOf } from './nodes.js'

const EVENT =
  /^((dbl|aux)?click|contextmenu|submit|reset|change|input|select|focus(in|out)?|key(down|up|press)|(mouse|pointer)(down|up|enter|leave|over|out|move)|touch(start|end|move|cancel)|drag(start|end|enter|leave|over)?|drop|copy|cut|paste|wheel)$/
/** Usual names for an action that JavaScript would take for its own: `delete(3)` is valid, and does nothing. */
const KEYWORD_CALL = /^(delete|export|import|new|switch)(?:\((.*)\))?$/s
const PATH = /^[\w$]+(\.[\w$]+)*$/

/** Code that has effects, as opposed to a name, a list or a condition that chooses between names. */
const isStatement = (code: string): boolean =>
  !/^['"`[]/.test(code) && !CALLABLE.test(code) && /[(;]|(?<![=!<>])=(?!=)|\+\+|--/.test(code)

/** Vue evaluates a directive's value at every render. This one is wanted only when it is time to act. */
function deferred(written: string): string {
  const code = written.replace(KEYWORD_CALL, "['$1',$2]")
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
    // A form that is left to submit would load a page in the middle of the call.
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
      // `x-indicator` has become a string.
      return withCode(`($event) => (${code.replace(/^(["'])(.*)\1$/, '$2')} = $event)`)
    case 'watch':
      return PATH.test(code) ? withCode(JSON.stringify(code)) : directive
    case 'navigate-skip':
      return createDirective('navigate', { code: 'false' }, loc)
    case 'confirm':
    case 'scroll': {
      // These are found in the DOM, where they also stand outside components. Vuetify's `v-scroll` takes a handler.
      if (name === 'scroll' && code && !/^['"`]/.test(code)) return directive
      const arg = name === 'scroll' ? 'data-livue-scroll' : 'x-confirm'
      return createDirective('bind', { arg, code: code || "''" }, loc)
    }
    case 'loading':
    case 'dirty':
    case 'offline':
      // The first HTML must not show it.
      return modifiers.some((modifier) => /^(class|attr|remove)$/.test(modifier))
        ? directive
        : [directive, createDirective('cloak', {}, loc)]
    default:
      return directive
  }
}

/** Prepares `v-click` and its kin, and the directives that follow requests. */
export function rewriteDirectives(element: ElementNode): void {
  element.props = element.props.map((prop) =>
    prop.type === NodeTypes.ATTRIBUTE && prop.name === 'x-poll-stop'
      ? createDirective('poll-stop', { code: prop.value?.content || 'true' }, prop.loc)
      : prop,
  )
  for (const directive of directivesOf(element))
    element.props.splice(element.props.indexOf(directive), 1, ...[rewrite(directive)].flat())
}
