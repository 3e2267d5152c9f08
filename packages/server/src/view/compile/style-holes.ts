import { escapeCss } from '../../../../protocol/src/guards/css.js'
import { guardStyle, onlyDeclaration } from '../../../../protocol/src/guards/style.js'
import { normalizeStyle, stringifyStyle } from '../vue-internals.js'
import type { Evaluate } from './code.js'
import { isNothing, textOf } from './hole-values.js'
import { hasHole, onlyHoleIn, splitHoles, type Fail } from './source.js'

/** A string, a `url()` without quotes, or a comment. A semicolon in one of them ends nothing. */
const ENCLOSED = /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\((?!\s*["'])[^)]*\)|\/\*.*?\*\/)/is
const DECLARATION = new RegExp(`(?:${ENCLOSED.source}|[^;])+;?|;`, 'gis')

function fill(css: string, values: readonly unknown[], fail: Fail): string {
  const fillPiece = (piece: string, index: number): string => {
    const isEnclosed = index % 2 === 1
    const isAddress = /^url\(\s*livueHole\d+_\s*\)$/i.test(piece)
    return splitHoles(piece)
      .map((part) => {
        if (typeof part === 'string') return part
        const text = textOf(values[part], fail)
        // An address may come with quotes of its own.
        return isEnclosed ? escapeCss(isAddress ? text.replace(/^(["'])(.*)\1$/s, '$2') : text) : text
      })
      .join('')
  }
  return css.split(ENCLOSED).map(fillPiece).join('')
}

function compileDeclaration(written: string, fail: Fail): Evaluate<string> {
  if (!hasHole(written)) return () => written
  const css = written.replace(/;$/, '')
  const end = written.slice(css.length)
  // Holes with no property before them stand for whole declarations.
  if (!css.includes(':')) return (values) => (guardStyle(fill(css, values, fail)) as string) + end
  // A hole may come before the property, as in `${extra} top: 0`.
  const [before = '', rest = ''] = /^(\s*livueHole\d+_\s+)(\S+\s*:.*)$/s.exec(written)?.slice(1) ?? []
  if (before && /^[\w-]/.test(rest)) {
    const [first, second] = [compileDeclaration(before, fail), compileDeclaration(rest, fail)]
    return (values) =>
      first(values)
        .trim()
        .replace(/(?<=[^;])$/, ';') + second(values)
  }
  const addresses = onlyDeclaration(css)?.addresses ?? 0
  return (values) => {
    const declaration = onlyDeclaration(fill(css, values, fail))
    return declaration && declaration.addresses <= addresses ? declaration.text + end : ''
  }
}

/**
 * Fills a `style` attribute that has holes. A declaration is left out if its text would end it
 * early, or load an address where the view did not write `url(`. `null` drops the attribute.
 */
export function compileStyle(css: string, fail: Fail): Evaluate<string | null> {
  const only = onlyHoleIn(css)
  if (only === undefined) {
    const declarations = (css.match(DECLARATION) ?? []).map((written) => compileDeclaration(written, fail))
    return (values) => declarations.map((read) => read(values)).join('')
  }
  return (values) => {
    const value = values[only]
    if (isNothing(value)) return null
    const style = guardStyle(typeof value === 'object' ? value : textOf(value, fail))
    return typeof style === 'string' ? style : stringifyStyle(normalizeStyle(style))
  }
}
