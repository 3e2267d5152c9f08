import { mapValues, untag } from '../../../protocol/src/values.js'
import { Mark, type Snapshot } from '../../../protocol/src/wire.js'
import { modelErrorsOf } from '../../../protocol/src/model-errors.js'
import { Budget } from '../view/paint/budget.js'
import { Guards } from '../view/paint/guards.js'
import { mayMisplace } from '../view/paint/may-misplace.js'
import { describeMisplaced, omitMisplaced } from '../view/paint/misplaced.js'
import { outlineOf } from '../view/paint/outline.js'
import { paint, type Paintable } from '../view/paint/painter.js'
import { ServerVue } from '../view/paint/server-vue.js'
import type { Exchange } from './exchange.js'
import { limitError } from './limits.js'
import type { Rendered } from './render.js'

const PRINTED_ID = new RegExp(` ${Mark.id}="([^"]+)"`, 'g')

function toPaintable(
  { run, snapshot, view, templates, children }: Rendered,
  outerScopeId?: string,
  outerErrors: Record<string, unknown> = {},
): Paintable | undefined {
  if (!view) return undefined
  const { state } = JSON.parse(snapshot) as Snapshot
  const root = templates.get(view[0])
  const scopeId = root?.stylesheet?.scopeId
  const $errors = mapValues(run.errors, ([first]) => first)
  const $modelErrors = modelErrorsOf(run.memo, outerErrors)
  const names: Paintable['names'] = {
    ...run.printable,
    ...mapValues(state, untag),
    $errors,
    $modelErrors,
  }
  for (const name of root?.scriptNames ?? []) delete names[name]
  const rootAttributes: Record<string, string> = {
    ...run.effects.rootAttributes,
    [Mark.id]: run.id,
    [Mark.snapshot]: snapshot,
  }
  // As in Vue, a parent's scoped rules reach its child's root. An island is another app.
  if (outerScopeId && outerScopeId !== scopeId && !run.isIsland) rootAttributes[outerScopeId] = ''
  return {
    id: run.id,
    view,
    templates,
    names,
    rootAttributes,
    scopeId,
    components: root?.source.prebuilt?.imported as Paintable['components'],
    isIsland: run.isIsland,
    child(id) {
      const child = children.get(id)
      return child && toPaintable(child, scopeId, { ...$modelErrors, ...$errors })
    },
    warn(problem) {
      if (run.app.dev) run.warn(problem)
    },
  }
}

/** The CSS rules that a request's first paint needs. */
export const paintedRules = (): Set<string> => new Set()

/** Prints the first HTML of a page's components. They share one Vue app, and one budget for loops. */
export class FirstPaint {
  /** The ids of the components whose snapshots the markup carries. */
  readonly printed = new Set<string>()
  /** For printed markup that comes from templates alone, its outline. */
  readonly outlines = new Map<string, string>()
  readonly #guards: Guards

  constructor(readonly exchange: Exchange) {
    const { limits, options, dev } = exchange.app
    const vue = new ServerVue(
      options.vue && ((app) => options.vue?.(app, { request: exchange.request, context: exchange.context })),
      (problem) => dev && console.warn(`[LiVue] ${problem}`),
    )
    this.#guards = new Guards(new Budget(limits.loopRows), vue, exchange.local(paintedRules))
  }

  /** The markup of one component inside another, with what its tag gives it. Nothing if it is not painted there. */
  printInside(outer: Rendered, id: string): string | undefined {
    let found: string | undefined
    const watch = (component?: Paintable): Paintable | undefined =>
      component && {
        ...component,
        child: (childId) => watch(component.child(childId)),
        onPainted(markup) {
          if (component.id === id) found = markup
        },
      }
    const watched = watch(toPaintable(outer))
    if (watched) paint(watched, this.#guards)
    return found
  }

  /** The tags of the asynchronous Vue components that the markup shows. */
  get asyncTags(): string[] {
    return [...this.#guards.vue.asyncComponents.painted]
  }

  /** Leaves out the asynchronous Vue components that have not loaded. */
  print(rendered: Rendered): string {
    const component = toPaintable(rendered)
    const hadRefused = this.#guards.budget.hasRefused
    return component ? this.#finish(rendered, component, paint(component, this.#guards), hadRefused) : ''
  }

  /** Waits for the asynchronous Vue components that the view names. */
  async printLoaded(rendered: Rendered): Promise<string> {
    const component = toPaintable(rendered)
    if (!component) return ''
    const { budget, vue } = this.#guards
    const { left, hasRefused } = budget
    for (;;) {
      const markup = paint(component, this.#guards)
      if (!vue.asyncComponents.isLoading) return this.#finish(rendered, component, markup, hasRefused)
      await vue.asyncComponents.load()
      budget.left = left
    }
  }

  #finish(rendered: Rendered, component: Paintable, markup: string, hadRefused: boolean): string {
    const { budget } = this.#guards
    if (mayMisplace(component)) {
      const problems = new Set<string>()
      markup = omitMisplaced(markup, (misplaced) => {
        // A tag with a dash stands in for a Vue component, whose real tags may well be right.
        if (!`${misplaced.tag}${misplaced.holder}`.includes('-')) problems.add(describeMisplaced(misplaced))
      })
      for (const problem of problems)
        component.warn(`${problem}, so it shows only after start-up. Change one of the two.`)
    } else this.outlines.set(markup, outlineOf(rendered))
    if (budget.hasRefused && !hadRefused)
      component.warn(limitError('loopRows', this.exchange.app.limits.loopRows).message)
    this.printed.add(component.id)
    // The markup decides, because a Vue component may render a slot and then not show it.
    if (rendered.children.size > 0)
      for (const [, id = ''] of markup.matchAll(PRINTED_ID)) this.printed.add(id)
    return markup
  }
}
