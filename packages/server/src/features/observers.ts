import { LiVueError, describe } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import type { Component } from '../kernel/component.js'
import { defineAttribute } from '../kernel/decorator.js'
import type { Phase, PhaseName, Run } from '../kernel/run.js'
import type { ActionCall } from '../kernel/update.js'
import { html, type View } from '../view/html.js'
import type { Props } from '../view/placement.js'
import { perClass } from '../kernel/per-class.js'

/** Hears of a component's lifecycle. Any method may be async, and one that ends in "ing" halts by returning false. */
export interface Observer<Subject extends Component = Component> {
  booting?(component: Subject): unknown
  booted?(component: Subject): unknown
  mounting?(component: Subject, props: Props): unknown
  mounted?(component: Subject, props: Props): unknown
  hydrating?(component: Subject): unknown
  hydrated?(component: Subject): unknown
  updating?(component: Subject, field: string, value: unknown): unknown
  updated?(component: Subject, field: string, value: unknown): unknown
  calling?(component: Subject, method: string, params: unknown[]): unknown
  called?(component: Subject, method: string, params: unknown[], result: unknown): unknown
  rendering?(component: Subject): unknown
  rendered?(component: Subject, view: View): unknown
  dehydrating?(component: Subject): unknown
  dehydrated?(component: Subject): unknown
}

type Event = keyof Observer
type Source = Observer | (new () => Observer)

const EVENTS: Record<PhaseName, { before?: Event; after?: Event }> = {
  boot: { before: 'booting', after: 'booted' },
  mount: { before: 'mounting', after: 'mounted' },
  hydrate: { before: 'hydrating', after: 'hydrated' },
  updating: { before: 'updating' },
  updated: { after: 'updated' },
  rendering: { before: 'rendering' },
  rendered: { after: 'rendered' },
  dehydrate: { before: 'dehydrating', after: 'dehydrated' },
}

class ObservedByAttribute extends Attribute {
  readonly sources: Source[]

  constructor(...sources: [Source | Source[], ...Source[]]) {
    super()
    this.sources = sources.flat()
    const wrong = this.sources.findIndex((source) =>
      typeof source === 'function' ? !source.prototype : Object(source) !== source,
    )
    if (wrong === -1 && this.sources.length > 0) return
    throw new LiVueError(
      'attribute.invalid',
      `@ObservedBy() was given ${describe(this.sources[wrong])}. Give it a class or an object with methods such as mounted().`,
    )
  }
}

/**
 * Tells an observer of the component's lifecycle. A class is instantiated once per component and request.
 * @example @ObservedBy({ called: (component, method) => audit(component.context, method) })
 */
export const ObservedBy = defineAttribute(ObservedByAttribute, 'class')

const sourcesOf = perClass((definition) => [
  ...new Set(definition.attributes(ObservedByAttribute).flatMap((use) => use.sources)),
])
const watching = (): { observers?: Observer[]; isHidden?: boolean } => ({})

/** Gives false if an observer halted. */
async function tell(run: Run, event: Event, args: unknown[]): Promise<boolean> {
  const observers = (run.local(watching).observers ??= sourcesOf(run.definition).map((Source) =>
    typeof Source === 'function' ? new Source() : Source,
  ))
  for (const observer of observers) {
    const result: unknown =
      observer[event] && (await Reflect.apply(observer[event], observer, [run.component, ...args]))
    if (result === false && event.endsWith('ing')) return false
  }
  return true
}

async function observePhase({ run, name, args }: Phase, next: () => Promise<void>): Promise<void> {
  const { before, after } = EVENTS[name]
  if (before && !(await tell(run, before, args))) {
    if (name === 'rendering') run.skipsRender = run.local(watching).isHidden = true
    // A component that has missed one of the other phases is in no state to go on.
    else if (name !== 'updating')
      throw new LiVueError('component.halted', `An observer's ${before}() refused this request.`, 403)
    return
  }
  await next()
  if (after) await tell(run, after, args)
}

async function observeCall(
  { run, method, params }: ActionCall,
  next: () => Promise<unknown>,
): Promise<unknown> {
  if (!(await tell(run, 'calling', [method, params]))) return undefined
  const result = await next()
  await tell(run, 'called', [method, params, result])
  return result
}

export function observers(app: App): void {
  app.steps.phase.wrap(observePhase, ObservedByAttribute)
  app.steps.call.wrap(observeCall, ObservedByAttribute)
  // A halted render normally keeps the browser's view. A first render has none to keep, so it shows an empty
  // element.
  app.steps.render.wrap(
    (run, next) => (run.local(watching).isHidden ? Promise.resolve(html`<div hidden></div>`) : next()),
    ObservedByAttribute,
  )
}
