import { holes } from '../../../../protocol/src/holes.js'
import { isPrototypeKey, isRecord, mapValues, toPlain } from '../../../../protocol/src/values.js'
import { PATCH_MODES } from '../../../../protocol/src/wire/routes.js'
import { LiVueError, describe } from '../../errors.js'
import { UnsafeHtml, View } from '../../view/html.js'
import { Placement } from '../../view/placement.js'

const ALIASES = { morph: 'outerMorph', replace: 'outer', delete: 'remove' } as const

export type PatchMode = (typeof PATCH_MODES)[number] | keyof typeof ALIASES

export interface PatchOptions {
  /** Every match is patched. Without one, each top-level element goes to the element that has its `id`. */
  selector?: string
  /** The default is `outerMorph`. */
  mode?: PatchMode
  useViewTransition?: boolean
  /** Milliseconds to wait after the patch, before scrolling or restoring focus. */
  settle?: number
  /** Patch only this many matches. */
  limit?: number
  /** Scroll the patched element's content. */
  scroll?: 'top' | 'bottom'
  /** Bring the patched element into view. */
  show?: 'top' | 'bottom'
  /** Restore focus and selection after the patch. */
  focusScroll?: boolean
}

export type Content = View | UnsafeHtml | Placement | readonly Content[]

export function refuse(problem: string): never {
  throw new LiVueError('reply.invalid', problem)
}

export function checkContent(content: unknown): void {
  if (Array.isArray(content)) return content.forEach(checkContent)
  if (content instanceof View || content instanceof UnsafeHtml || content instanceof Placement) return
  refuse(
    `A patch needs a view, and was given ${describe(content)}. Pass html\`…\`, or unsafeHtml(text) for markup that you trust.`,
  )
}

/** Lists are replaced whole and never merged, so only the keys of objects outside lists need checking. */
function checkMergedKeys(patch: unknown, method: string): void {
  for (const [key, value] of Object.entries(isRecord(patch) ? patch : {})) {
    if (isPrototypeKey(key)) refuse(`reply.${method}() cannot set the key "${key}". Use another name.`)
    checkMergedKeys(value, method)
  }
}

export function patchOf(value: unknown, method: string): string {
  const patch = toPlain(value)
  checkMergedKeys(patch, method)
  return isRecord(patch)
    ? JSON.stringify(patch)
    : refuse(`reply.${method}() needs an object, and was given ${describe(value)}.`)
}

export function patchLines({
  selector,
  mode = 'outerMorph',
  ...options
}: PatchOptions): Record<string, string | undefined> {
  const name = Object.hasOwn(ALIASES, mode) ? ALIASES[mode as keyof typeof ALIASES] : mode
  if (!PATCH_MODES.some((known) => known === name))
    refuse(`There is no patch mode "${mode}". The modes are: ${PATCH_MODES.join(', ')}.`)
  if (!selector && !name.startsWith('outer')) refuse(`The mode "${name}" needs a selector, such as '#list'.`)
  const { useViewTransition, settle, limit, scroll, show, focusScroll } = options
  const lines = { selector, mode: name, useViewTransition, settle, limit, scroll, show, focusScroll }
  return mapValues(lines, (value) => (value ? String(value) : undefined))
}

export function checkUrl(url: string | URL): string {
  if (!(url instanceof URL) && typeof url !== 'string')
    refuse(`An address is a string or a URL, not ${describe(url)}.`)
  if (holes.url(url) !== url)
    refuse('The browser cannot be sent to a script. Give an address such as "/done".')
  // Browsers drop these from an address, and a header cannot hold them.
  return String(url).replace(/[\t\r\n]/g, '')
}
