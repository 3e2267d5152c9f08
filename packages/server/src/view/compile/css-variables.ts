// `v-bind()` in a view's <style>. Each becomes a custom property, which a directive on the root element sets.
import { hash } from 'node:crypto'
import type { ElementNode } from '@vue/compiler-dom'
import { createDirective } from '../../../../protocol/src/syntax/nodes.js'
import { CSS_VARIABLE } from '../../../../protocol/src/css-variables.js'
import type { StyleBlock, ViewText } from './blocks.js'
import { guardAttribute } from './guard-code.js'
import { checkForThis } from './hole-rules.js'
import { joinWrappedStrings } from './prettier-damage.js'

/** Offsets count from the start of the view's text. */
export interface CssBinding {
  /** The expression, without the quotes that may stand round it. */
  code: string
  offset: number
  /** The range of the whole `v-bind(…)`. */
  start: number
  end: number
}

export interface CssVariable extends CssBinding {
  /** The custom property, with its dashes. */
  name: string
}

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/s
const OPENING = new RegExp(`/\\*.*?\\*/|${STRING.source}|(?<![\\w-])(v-bind\\s*\\()`, 'gs')

/** The offset of the bracket that closes the one before `from`, or -1. */
function closingBracket(code: string, from: number): number {
  let depth = 1
  for (const { 0: token, index } of code.slice(from).matchAll(new RegExp(`${STRING.source}|[()]`, 'gs'))) {
    depth += token === '(' ? 1 : token === ')' ? -1 : 0
    if (depth === 0) return from + index
  }
  return -1
}

export function findCssBindings(view: ViewText, { code, offset }: StyleBlock): CssBinding[] {
  const bindings: CssBinding[] = []
  const openings = new RegExp(OPENING)
  for (let match; (match = openings.exec(code));) {
    if (!match[1]) continue
    const [from, fail] = [openings.lastIndex, view.failAt(offset + match.index)]
    const close = closingBracket(code, from)
    if (close === -1) fail('This v-bind( is never closed. Add its ).')
    const written = code.slice(from, close)
    const isQuoted = /^\s*(["']).*\1\s*$/s.test(written)
    const expression = isQuoted ? written.trim().slice(1, -1) : written.trim()
    if (!expression.trim()) fail('v-bind() needs an expression, as in v-bind(colour).')
    bindings.push({
      code: expression,
      offset: offset + from + written.search(/\S/) + Number(isQuoted),
      start: offset + match.index,
      end: offset + close + 1,
    })
    openings.lastIndex = close
  }
  return bindings
}

/** `viewId` keeps a parent's variable from reaching the rules of a child that binds the same expression. */
export const toVariable = (binding: CssBinding, viewId: string): CssVariable => ({
  ...binding,
  name: `--v${hash('sha256', viewId + binding.code, 'hex').slice(0, 8)}`,
})

/** A block's CSS, with `var()` for each `v-bind()`. Lines keep their numbers. */
export const withVariables = ({ code, offset }: StyleBlock, variables: CssVariable[]): string =>
  variables.reduceRight((css, { name, start, end }) => {
    const breaks = css.slice(start - offset, end - offset).replace(/[^\n]/g, '')
    return `${css.slice(0, start - offset)}var(${name}${breaks})${css.slice(end - offset)}`
  }, code)

/** One directive for each, so that an expression which only the browser can work out costs only itself. */
export function bindVariables(root: ElementNode, variables: CssVariable[], view: ViewText): void {
  for (const { name, code, offset } of new Map(variables.map((one) => [one.name, one])).values()) {
    checkForThis(code, view.failAt(offset))
    const style = `{"${name}":(${joinWrappedStrings(code)}\n)}`
    const loc = { ...root.loc, start: { ...root.loc.start, offset }, source: code }
    const guarded = guardAttribute({ tag: 'div' }, 'style', style, style)
    root.props.push(createDirective(CSS_VARIABLE, { code: guarded }, loc))
  }
}
