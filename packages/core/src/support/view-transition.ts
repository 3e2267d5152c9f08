import type { Component } from '../kernel/types.js'
import { prefersLessMotion } from '../kernel/dom/browser.js'
import { Mark } from '../../../protocol/src/wire.js'
import { CROSSFADE } from '../../../protocol/src/wire/transition.js'
import { ownedState } from './owned-state.js'

const SLIDES = new Map([
  ['forward', 48],
  ['backward', -48],
])

interface TransitionState {
  /** Removes the class and the styles of the latest transition. */
  cleanUp?: () => void
  /** Adds an update to the transition that is still capturing the old page. */
  capturing?: (update: () => unknown) => Promise<void>
}

/** A document has at most one view transition at a time, whoever starts it. */
const transitionOf = ownedState<Document, TransitionState>(() => ({}))

/** In a cascade layer, so that any rule of the page's wins. */
function defaultStyles(type: string, component?: Component): CSSStyleSheet {
  const name = component ? 'livue' : 'root'
  const distance = SLIDES.get(type)
  let css = '::view-transition{pointer-events:none}'
  // Only the component is captured, so the rest of the page stays live.
  if (component)
    css += `:root{view-transition-name:none}[${Mark.id}="${CSS.escape(component.id)}"]{view-transition-name:livue}`
  if (distance)
    css +=
      `@keyframes livue-out{to{opacity:0;translate:${-distance}px}}@keyframes livue-in{from{opacity:0;translate:${distance}px}}` +
      `::view-transition-old(${name}){animation-name:livue-out}::view-transition-new(${name}){animation-name:livue-in}`
  // A constructed sheet, because a Content Security Policy may forbid style elements.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(`@layer{${css}}`)
  return sheet
}

/**
 * Runs `update` inside a view transition, of the page or of one component, and resolves once it has
 * run. Where the browser has none, or the user wants less motion, it just runs.
 */
export async function withViewTransition(
  given: string | null | undefined,
  update: () => unknown,
  component?: Component,
): Promise<void> {
  const state = transitionOf(document)
  if (state.capturing) return state.capturing(update)
  if (!document.startViewTransition || prefersLessMotion()) {
    await update()
    return
  }

  state.cleanUp?.()
  const type = given || CROSSFADE
  const className = `livue-transition-${type.replace(/\s/g, '-')}`
  const { classList } = document.documentElement
  const sheet = defaultStyles(type, component)
  document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets]
  classList.add(className)
  const end = (state.cleanUp = () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)
    if (state.cleanUp === end) classList.remove(className)
  })

  // Updates that come before the old page is captured join this transition, and so keep their order.
  const updates: Promise<unknown>[] = []
  let begin: (value?: unknown) => void
  const captured = new Promise((resolve) => (begin = resolve))
  const transition = document.startViewTransition(() => {
    state.capturing = undefined
    begin()
    return Promise.allSettled(updates)
  })
  transition.types?.add(type)
  // It rejects when the transition is skipped, and the update still runs.
  transition.ready.catch(() => {})
  transition.finished.then(end, end)
  state.capturing = async (next) => {
    await updates[updates.push(captured.then(next)) - 1]
  }
  return state.capturing(update)
}
