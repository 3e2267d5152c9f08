import type { ElementNode } from '@vue/compiler-dom'
import { ElementTypes } from './kinds.js'
import { codeOf, createDirective, directivesOf, modifiersOf } from './nodes.js'

/** Matches handler code that evaluates to a function (a name, a path or a function expression), as opposed to statements. */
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

/** Turns a listener with a modifier that Vue lacks, such as `.debounce`, into `v-livue-on`, which implements them. */
export function rewriteListeners(element: ElementNode): void {
  if (element.tagType !== ElementTypes.ELEMENT) return
  for (const on of directivesOf(element)) {
    const modifiers = modifiersOf(on)
    if (on.name !== 'on' || !modifiers.some((modifier) => NOT_IN_VUE.test(modifier))) continue
    const listener = createDirective('livue-on', { code: handlerFunction(codeOf(on.exp)), modifiers }, on.loc)
    element.props[element.props.indexOf(on)] = { ...listener, arg: on.arg }
  }
}
