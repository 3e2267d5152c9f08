import { LiVueError, describe } from '../../errors.js'
import type { DocumentPart } from '../../view/compile/document.js'
import { textOf } from '../../view/compile/hole-values.js'
import { DirectiveCall } from '../../view/compile/dynamics.js'
import type { Fail } from '../../view/compile/source.js'
import { escapeHtml } from '../../view/escape.js'
import { UnsafeHtml, View } from '../../view/html.js'
import { Placement } from '../../view/placement.js'
import { isList } from '../../view/render/resolve.js'

/** A piece of a view outside components, and the values that its holes read. */
export interface Section {
  parts: DocumentPart[]
  values: readonly unknown[]
}

export function unknownFragment(name: string, known: Set<string>): LiVueError {
  const choices = [...known].map((other) => `"${other}"`).join(', ')
  const fix =
    known.size > 0
      ? `Its fragments are: ${choices}.`
      : `It has none. Mark one with @fragment('${name}') … @endfragment.`
  return new LiVueError('fragment.unknown', `The view has no fragment "${name}". ${fix}`)
}

/** Every fragment of this name, in the view or in views that it holds. Nothing is rendered. */
export function findFragments(view: View, name: string): Section[] {
  if (!(view instanceof View))
    throw new LiVueError(
      'view.missing',
      `A fragment is taken from a view, not from ${describe(view)}. Pass html\`…\`.`,
    )
  const found: Section[] = []
  const known = new Set<string>()
  function search({ parts, values }: Section): void {
    for (const part of parts) {
      if (typeof part === 'string') continue
      if (part.kind === 'content') searchValue(part.read(values))
      if (part.kind !== 'fragment') continue
      const section = { parts: part.parts, values }
      known.add(part.name(values))
      if (part.name(values) === name) found.push(section)
      else search(section)
    }
  }
  function searchValue(value: unknown): void {
    if (value instanceof View) search({ parts: value.template.document, values: value.values })
    else if (isList(value)) for (const item of value) searchValue(item)
  }
  searchValue(view)
  if (found.length === 0) throw unknownFragment(name, known)
  return found
}

function print({ parts, values }: Section): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return part
      if (part.kind === 'markup') return part.read(values)
      if (part.kind === 'content') return printValue(part.read(values), part.fail)
      return part.kind === 'fragment' ? print({ parts: part.parts, values }) : ''
    })
    .join('')
}

function printValue(value: unknown, fail: Fail): string {
  if (value instanceof View) return print({ parts: value.template.document, values: value.values })
  if (value instanceof UnsafeHtml) return value.fenced
  if (value instanceof Placement || value instanceof DirectiveCall)
    fail(
      'renderFragment() gives plain markup, and this needs a request. Send the fragment with reply.fragment().',
    )
  return isList(value)
    ? Array.from(value, (item) => printValue(item, fail)).join('')
    : escapeHtml(textOf(value, fail))
}

/**
 * The markup of one `@fragment` of a view, for a cache, an email or a test.
 * @example renderFragment(searchPage(books), 'results')
 */
export function renderFragment(view: View, name: string): string {
  return findFragments(view, name).map(print).join('').trim()
}
