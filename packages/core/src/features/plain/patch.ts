import { nextTick } from 'vue'
import type { Component } from '../../kernel/component.js'
import { LiVueError } from '../../kernel/errors.js'
import { componentAt, destroyWithin, scan } from '../../kernel/page.js'
import type { Runtime } from '../../kernel/runtime.js'
import { Mark } from '../../shared/wire.js'
import { announce } from '../http/receiver.js'
import { ignored } from '../ignore.js'
import { RUNS, SETUP } from './children.js'
import { attributesOf, isElement, parseInert, parseMarkup, type SourceElement } from './markup.js'
import { patchPage } from './patch-page.js'
import { morphRoot, patchSource, type Mode } from './patch-source.js'
import { origins, places, type Origin } from './render.js'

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

/** True at and under `v-ignore`, up to the nearest component or region. */
function isIgnored(runtime: Runtime, element: Element | null): boolean {
  const root = componentAt(runtime, element)?.el
  for (let node = element; node && root?.contains(node); node = node.parentElement)
    if (ignored.has(node)) return true
  return false
}

/** The source behind an element's content, or nothing if that content is the page's own. */
function sourceOf(runtime: Runtime, element: Element | null): Origin | undefined {
  const component = componentAt(runtime, element)
  const origin = origins.get(element as Element)
  // In plain HTML, an element with no source came from `v-html` or from a script.
  return origin || !component || origins.has(component.el as Element) ? origin : refuse(component)
}

/** Applies a patch to one target, and gives the nodes that are new to the page and so need a scan. */
function apply(
  runtime: Runtime,
  target: Element,
  mode: Mode,
  html: string,
  done: Set<SourceElement>,
): Node[] {
  const isInside = /^(inner|prepend|append)/.test(mode)
  const isWidget = mode === 'outerMorph' && ignored.has(target)
  if (isIgnored(runtime, isInside || isWidget ? target : target.parentElement))
    return patchPage(runtime, target, mode, html)
  let origin: Origin | undefined
  if (isInside) origin = sourceOf(runtime, target)
  else {
    const own = origins.get(target)
    const roots = [...runtime.components].filter(({ el }) => el === target)
    if (mode === 'outerMorph' && roots[0] && !own && !html.includes(Mark.snapshot)) refuse(roots[0])
    if (mode === 'outerMorph' && morphRoot(target, html)) return []
    origin = [own, ...roots.map((root) => places.get(root))].find((one) => one?.[0].parent?.tag)
    // For its refusal, if the target stands in a server component's view.
    if (!origin) sourceOf(runtime, target.parentElement)
  }
  if (!origin) return patchPage(runtime, target, mode, html)
  // The rows of a `v-for` have one source.
  if (!done.has(origin[0])) patchSource(origin, mode, html)
  done.add(origin[0])
  return []
}

function scriptsIn(node: SourceElement): string[] {
  if (RUNS.test(node.open)) return SETUP.test(node.open) ? [] : [node.source]
  return node.tag === 'template' ? [] : node.children.filter(isElement).flatMap(scriptsIn)
}

/** It gets no nonce from us, so the page's policy decides. */
function runScript(markup: string): void {
  const { attributes, text } = parseInert(markup).firstChild as HTMLScriptElement
  const script = Object.assign(document.createElement('script'), { text, async: false })
  for (const attribute of attributes) script.setAttributeNode(attribute.cloneNode() as Attr)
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

function restoreFocus({ id, selectionStart, selectionEnd }: HTMLInputElement): void {
  const successor = document.getElementById(id) as HTMLInputElement | null
  if (!successor || successor === document.activeElement) return
  successor.focus()
  if (selectionStart != null && successor.selectionStart != null)
    successor.setSelectionRange(selectionStart, selectionEnd)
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
  const focused = document.activeElement as HTMLInputElement | null
  const caret = {
    id: focused?.id,
    selectionStart: focused?.selectionStart,
    selectionEnd: focused?.selectionEnd,
  }
  const patched: [Element, string][] = []

  const swap = async (): Promise<void> => {
    const added: Node[] = []
    const done = new Set<SourceElement>()
    try {
      for (const [target, source, name] of targetsOf(patch, html)) {
        if (!target) announce('patch-warning', { selector: name, message: `No element matches ${name}.` })
        else if (target.isConnected) {
          const nodes = apply(runtime, target, mode, source, done)
          added.push(...nodes)
          patched.push([
            target.isConnected ? target : (nodes.find((node) => node instanceof Element) ?? target),
            name,
          ])
        }
      }
    } catch (error) {
      fail(error)
    }
    await nextTick()
    destroyWithin()
    await Promise.all(added.map((node) => node instanceof Element && node.isConnected && scan(runtime, node)))
  }
  await (patch.useViewTransition && document.startViewTransition
    ? document.startViewTransition(swap).updateCallbackDone
    : swap())
  if (patched.length > 0 || !html.trim()) scripts.forEach(runScript)

  if (settle) await new Promise((resolve) => setTimeout(resolve, settle))
  for (const [target, name] of scroll || show ? patched : []) {
    const element = target.isConnected
      ? target
      : selector
        ? document.querySelector(name)
        : document.getElementById(name.slice(1))
    if (scroll) element?.scrollTo({ top: scroll === 'top' ? 0 : element.scrollHeight })
    if (show) element?.scrollIntoView(show === 'top')
  }
  if (patch.focusScroll && caret.id) restoreFocus(caret as HTMLInputElement)
}
