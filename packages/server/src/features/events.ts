import { toPlain } from '../../../protocol/src/values.js'
import type { WireEvent } from '../../../protocol/src/wire/events.js'
import '../../../protocol/src/wire/events.js'
import { LiVueError, describe } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { extendComponent, type Component, type ComponentClass } from '../kernel/component.js'
import { defineAttribute } from '../kernel/decorator.js'
import { runOf, type Run } from '../kernel/run.js'
import { isPlainObject } from '../kernel/state/types.js'
import { addClassMemo } from '../support/class-memo.js'

declare module '../kernel/component.js' {
  interface Component {
    /** Tells every listener on the page, once this reply is shown. `data` passes through the browser as JSON. */
    dispatch(name: string, data?: unknown): void
    /** Tells only the components of one class, or of one registered name. */
    dispatchTo(target: string | ComponentClass, name: string, data?: unknown): void
    /** Tells only this component. */
    dispatchSelf(name: string, data?: unknown): void
  }
}

function checkName(name: unknown, where: string): void {
  if (typeof name === 'string' && name !== '') return
  const given = name === '' ? 'an empty string' : describe(name)
  throw new LiVueError(
    'event.invalid',
    `${where} needs an event's name, such as 'saved', and was given ${given}.`,
  )
}

class OnAttribute extends Attribute {
  readonly events: string[]

  constructor(...events: [string | readonly string[], ...string[]]) {
    super()
    this.events = events.flat()
    if (this.events.length === 0) checkName(events[0], '@On()')
    for (const event of this.events) checkName(event, '@On()')
  }
}

/**
 * Calls the method when an event is dispatched. It makes the method an action, so its argument is user input.
 * @example @On('stop-added') count(stop: { id: number }) { … }
 */
export const On = defineAttribute(OnAttribute, 'method')

function queue(component: Component, event: Omit<WireEvent, 'data'>, data: unknown): void {
  checkName(event.name, 'A dispatch')
  const run = runOf(component)
  ;(run.effects.events ??= []).push({
    ...event,
    data: data === undefined ? data : toPlain(data),
    source: run.name,
  })
}

extendComponent({
  dispatch(name, data) {
    queue(this, { name, mode: 'broadcast' }, data)
  },
  dispatchTo(target, name, data) {
    const { registry } = runOf(this).app
    const definition = registry.find(target)
    if (!definition) throw new LiVueError('component.unknown', registry.explainMissing(target))
    queue(this, { name, mode: 'to', target: definition.name }, data)
  },
  dispatchSelf(name, data) {
    queue(this, { name, mode: 'self' }, data)
  },
})

/** Adds what a `listeners` member names, so that an event's name can depend on the state. */
function addOwnListeners(run: Run, listeners: Record<string, unknown>): void {
  const all = new Map(Object.entries(run.memo.listeners ?? {}))
  for (const [event, method] of Object.entries(listeners)) {
    if (typeof method !== 'string' || !run.definition.methods.includes(method)) {
      const given = typeof method === 'string' ? `"${method}"` : describe(method)
      const message = `Its listeners give ${given} for the event "${event}". Name a method that has @Action().`
      throw new LiVueError('event.invalid', message)
    }
    all.set(event, all.has(event) ? [...new Set([all.get(event) ?? [], method].flat())] : method)
  }
  run.memo.listeners = Object.fromEntries(all)
}

export function events(app: App): void {
  app.steps.phase.wrap(({ run, name }, next) => {
    if (name !== 'dehydrate' || !('listeners' in run.component)) return next()
    return next().then(async () => {
      const listeners = await run.consult('listeners')
      // In a list, each event has the name of its method.
      if (Array.isArray(listeners))
        addOwnListeners(run, Object.fromEntries(listeners.map((one) => [one, one])))
      else if (isPlainObject(listeners)) addOwnListeners(run, listeners)
    })
  })
  addClassMemo(app, (definition) => {
    const methods = new Map<string, Set<string>>()
    for (const { events: heard, name } of definition.attributes(OnAttribute))
      for (const event of heard) methods.set(event, (methods.get(event) ?? new Set<string>()).add(name))
    const entries = [...methods].map(
      ([event, [first = '', ...more]]) => [event, more.length > 0 ? [first, ...more] : first] as const,
    )
    return entries.length > 0 ? { listeners: Object.fromEntries(entries) } : undefined
  })
}
