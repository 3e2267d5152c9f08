import type { ElementNode } from '@vue/compiler-dom'
import { ElementTypes } from './kinds.js'
import { codeOf, createDirective, directivesOf, modifiersOf } from './nodes.js'

/** A handler that is called, and not run as statements: a name, a path or a function. */
export const CALLABLE =
  /^\s*([a-z_$][\w$]*(\??\.[\w$]+|\[[^\]]+\])*\s*$|(async\s*)?((\([^)]*\)|[\w$]+)\s*=>|function\b))/i

const NOT_IN_VUE = /^(debounce|throttle|window|document|outside)$/

/** A handler's code as a function, for a directive that decides when it runs. */
export function handlerFunction(code: string): string {
  if (CALLABLE.test(code)) return `($event, $el) => (${code}\n)($event)`
  // An expression's promise is returned, so that its failure is reported.
  const isExpression =
    /\S/.test(code) && !/;|\n|^\s*(if|for|while|let|const|var|try|throw|switch)\b/.test(code)
  return `async ($event, $el) => ${isExpression ? `(${code}\n)` : `{${code}\n}`}`
}

/** Gives a listener with one of Alpine's modifiers to the directive that has them. */
export function rewriteListeners(element: ElementNode): void {
  if (element.tagType !== ElementTypes.ELEMENT) return
  for (const on of directivesOf(element)) {
    const modifiers = modifiersOf(on)
    if (on.name !== 'on' || !modifiers.some((modifier) => NOT_IN_VUE.test(modifier))) continue
    const listener = createDirective('livue-on', { code: handlerFunction(codeOf(on.exp)), modifiers }, on.loc)
    element.props[element.props.indexOf(on)] = { ...listener, arg: on.arg }
  }
}
