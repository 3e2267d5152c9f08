import { nextTick } from 'vue'
import type { Component, Runtime } from '../../kernel/types.js'
import { trusted } from '../../kernel/dom/trusted-types.js'
import { copyAttributes, delay, holdCaret, parseInert } from '../../kernel/dom/browser.js'
import { LiVueError } from '../../kernel/errors.js'
import { componentAt, destroyWithin, scan } from '../../kernel/page.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { announce } from '../gale/magics/receiver.js'
import { ignoredOf } from '../../features/ignore.js'
import { EXECUTABLE_SCRIPT, SETUP } from './children.js'
import { attributesOf, isElement, parseMarkup } from './markup.js'
import type { SourceElement } from './source.js'
import { patchPage } from './patch-page.js'
import { INSIDE, morphRoot, patchSource, type Mode } from './patch-source.js'
import { originsOf, type Origin } from './render.js'

export interface ElementPatch {
  html: string
  /** Without one, each top-level element is aimed at its own id. */
  selector?: string
  /** Any spelling of a mode. Without one, the patch morphs. */
  mode?: string
  useViewTransition?: boolean
  focusScroll?: boolean
  settle?: number
  limit?: number
  scroll?: string
  show?: string
}

const ALIASES: Record<Mode, string> = {
  outer: 'replace outerHTML',
  inner: 'innerHTML',
  outerMorph: 'morph',
  innerMorph: 'morph_inner',
  prepend: 'afterbegin',
  append: 'beforeend',
  before: 'beforebegin',
  after: 'afterend',
  remove: 'delete',
}
const MODES = new Map(
  Object.entries(ALIASES).flatMap(([mode, aliases]) =>
    [mode, ...aliases.split(' ')].map((name) => [name, mode as Mode]),
  ),
)

function refuse({ host, name }: Component): never {
  throw new LiVueError(
    'patch.refused',
    `An element patch is aimed inside <${host?.name ?? name}>, whose view only its own render may change. Call an action with @Fragment, or put the target under v-ignore.`,
  )
}

/** The `v-ignore` element at or above this one, within the nearest component or region. */
function ignoredAt(runtime: Runtime, element: Element | null): Element | undefined {
  const root = componentAt(runtime, element)?.el
  for (; element && root?.contains(element); element = element.parentElement)
    if (ignoredOf(runtime).has(element)) return element
  return undefined
}

/** The source behind an element's content, or nothing if that content is the page's own. */
function sourceOf(runtime: Runtime, element: Element | null): Origin | undefined {
  const component = componentAt(runtime, element)
  const { elements } = originsOf(runtime)
  const origin = elements.get(element as Element)
  // In plain HTML, an element with no source came from `v-html` or from a script.
  return origin || !component || elements.has(component.el as Element) ? origin : refuse(component)
}

/** Applies a patch to one target. If it changed the DOM itself, gives the element to scan from. */
function apply(
  runtime: Runtime,
  target: Element,
  mode: Mode,
  html: string,
  done: Set<SourceElement>,
): Element | undefined {
  const isInside = INSIDE.test(mode)
  const isMorph = mode === 'outerMorph'
  const widget = ignoredAt(runtime, isInside || isMorph ? target : target.parentElement)
  let origin: Origin | undefined
  if (!widget && isInside) origin = sourceOf(runtime, target)
  else if (!widget) {
    const { elements, components } = originsOf(runtime)
    const own = elements.get(target)
    const roots = [...runtime.components].filter(({ el }) => el === target)
    if (isMorph && roots[0] && !own && !html.includes(Mark.snapshot)) refuse(roots[0])
    if (isMorph && morphRoot(runtime, target, html)) return undefined
    origin = [own, ...roots.map((root) => components.get(root))].find((one) => one?.[0].parent?.tag)
    // Called only to throw if the target is in a server component's view.
    if (!origin) sourceOf(runtime, target.parentElement)
  }
  if (!origin) {
    patchPage(runtime, target, mode, html)
    // From the top, or the scan could begin inside the fence of an `unsafeHtml`.
    return widget ?? document.documentElement
  }
  // The rows of a `v-for` have one source.
  if (!done.has(origin[0])) patchSource(origin, mode, html)
  done.add(origin[0])
  return undefined
}

function scriptsIn(node: SourceElement): string[] {
  if (EXECUTABLE_SCRIPT.test(node.open)) return SETUP.test(node.open) ? [] : [node.source]
  return node.tag === 'template' ? [] : node.children.filter(isElement).flatMap(scriptsIn)
}

/** The script gets no nonce from us, so the page's Content Security Policy decides whether it runs. */
function runScript(markup: string): void {
  const inert = parseInert(markup).firstChild as HTMLScriptElement
  const script = Object.assign(document.createElement('script'), {
    text: trusted('Script', inert.text),
    async: false,
  })
  copyAttributes(inert, script)
  document.head.appendChild(script).remove()
}

function targetsOf({ selector, limit }: ElementPatch, html: string): [Element | null, string, string][] {
  if (selector) {
    const found = [...document.querySelectorAll(selector)].slice(0, limit)
    return (found.length > 0 ? found : [null]).map((target) => [target, html, selector])
  }
  return parseMarkup(html)
    .children.filter(isElement)
    .map(({ tag, open, source }) => {
      if (/^(html|head|body)$/.test(tag)) return [document.querySelector(tag), source, tag]
      const { id = '' } = attributesOf(open)
      return [document.getElementById(id), source, `#${id}`]
    })
}

/** Applies an element patch. When it resolves, the page shows the result and what was added has started. */
export async function patchElements(runtime: Runtime, patch: ElementPatch): Promise<void> {
  const { selector, scroll, show, settle } = patch
  const fail = (error: unknown): void => {
    announce('patch-error', { selector, mode: patch.mode, error })
    runtime.report(error)
  }
  const mode = MODES.get(patch.mode ?? 'morph')
  if (!mode)
    return fail(
      new LiVueError(
        'patch.invalid',
        `"${patch.mode}" is no patch mode. Use one of: ${Object.keys(ALIASES).join(', ')}.`,
      ),
    )
  if (!selector && !mode.startsWith('outer'))
    return fail(new LiVueError('patch.invalid', `A patch in ${mode} mode needs a selector.`))

  const markup = patch.html.replace(/\r\n?/g, '\n')
  const scripts = markup.includes('<script') ? scriptsIn(parseMarkup(markup)) : []
  const html = scripts.reduce((rest, script) => rest.replace(script, ''), markup)
  const focused = (document.activeElement ?? {}) as HTMLInputElement
  const [{ id }, restoreCaret] = [focused, holdCaret(focused)]

  const swap = async (): Promise<void> => {
    const changed = new Set<Element | undefined>()
    const done = new Set<SourceElement>()
    try {
      for (const [target, source, name] of targetsOf(patch, html)) {
        if (!target) announce('patch-warning', { selector: name, message: `No element matches ${name}.` })
        // With its scripts taken out, a patch may have nothing to put in the target's place.
        else if (target.isConnected && (source.trim() || !mode.startsWith('outer')))
          changed.add(apply(runtime, target, mode, source, done))
      }
    } catch (error) {
      return fail(error)
    } finally {
      await nextTick()
      destroyWithin(runtime)
      // A stream may send many patches a second, and most hold nothing to start.
      for (const root of changed) if (root && /[vx]-|livue/i.test(html)) await scan(runtime, root)
    }
    if (changed.size > 0 || !html.trim()) scripts.forEach(runScript)
  }
  await (patch.useViewTransition && document.startViewTransition
    ? document.startViewTransition(swap).updateCallbackDone
    : swap())

  if (settle) await delay(settle)
  for (const [target] of scroll || show ? targetsOf(patch, html) : []) {
    if (scroll) target?.scrollTo({ top: scroll === 'top' ? 0 : target.scrollHeight })
    if (show) target?.scrollIntoView(show === 'top')
  }
  const successor = patch.focusScroll && (document.getElementById(id) as HTMLInputElement | null)
  if (!successor || successor === document.activeElement) return
  successor.focus()
  restoreCaret(successor)
}
