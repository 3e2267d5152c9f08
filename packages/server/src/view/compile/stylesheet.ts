import { hash } from 'node:crypto'
import { messageOf } from '../../errors.js'
import type { StyleBlock, ViewText } from './blocks.js'
import { findCssBindings, toVariable, withVariables, type CssVariable } from './css-variables.js'
import { sfc } from './sfc.js'
import { hasHole } from './source.js'

/** All the `<style>` blocks of one view. */
export interface Stylesheet {
  /** A hash of `css`, and its file's name. */
  name: string
  css: string
  /** The attribute that its scoped rules select, such as `data-v-1a2b3c4d5e`. */
  scopeId?: string
  /** One for each `v-bind()`. */
  variables: CssVariable[]
}

const hexHash = (text: string, length: number): string => hash('sha256', text, 'hex').slice(0, length)

function compileBlock(view: ViewText, block: StyleBlock, id: string, variables: CssVariable[]): string {
  const { code, offset, start, lang, isScoped } = block
  if (hasHole(code))
    view.failAt(offset + code.indexOf('livueHole'))(
      'A ${} cannot stand in <style>. Bind state with v-bind(colour), or set a custom property: style="--accent: ${colour}".',
    )
  if (lang && lang !== 'css')
    view.failAt(start)(
      `A view's <style> is plain CSS. Put ${lang} in a file, and import that in <script setup>.`,
    )
  const { code: css, errors } = sfc().compileStyle({
    source: withVariables(block, variables),
    filename: 'view.css',
    id,
    scoped: isScoped,
  })
  for (const error of errors as (Error & { line?: number; reason?: string })[]) {
    const above = code.split('\n').slice(0, (error.line ?? 1) - 1)
    view.failAt(offset + above.reduce((length, line) => length + line.length + 1, 0))(
      `This CSS is not valid: ${error.reason ?? messageOf(error)}. Correct it.`,
    )
  }
  return css.trim()
}

/**
 * Without a `stableId`, the scope id is a hash of the scoped rules. So every process agrees on it,
 * and two views share one only if their rules are the same.
 */
export function compileStylesheet(
  view: ViewText,
  styles: StyleBlock[],
  stableId?: string,
): Stylesheet | undefined {
  if (styles.length === 0) return undefined
  const scoped = styles.filter(({ isScoped }) => isScoped).map(({ code }) => code)
  const id = `data-v-${hexHash(stableId ?? scoped.join(), 10)}`
  const viewId = stableId ?? styles.map(({ code }) => code).join()
  const variables = styles.map((style) =>
    findCssBindings(view, style).map((found) => toVariable(found, viewId)),
  )
  const css = styles.map((style, index) => compileBlock(view, style, id, variables[index] ?? [])).join('\n')
  return {
    name: hexHash(css, 20),
    css,
    scopeId: scoped.length > 0 ? id : undefined,
    variables: variables.flat(),
  }
}
