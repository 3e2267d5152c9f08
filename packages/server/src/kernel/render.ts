import { own } from '../../../protocol/src/values.js'
import type { Failure, Held, Memo, WireView } from '../../../protocol/src/wire.js'
import { LiVueError, describe } from '../errors.js'
import type { SplitTemplate } from '../view/compile/split.js'
import { View, html } from '../view/html.js'
import type { ChildOptions, Placement, Props } from '../view/placement.js'
import { Resolver, type ChildSite } from '../view/render/resolve.js'
import type { ComponentStep } from './component-step.js'
import type { Definition } from './definition.js'
import { directivesOf } from './directives.js'
import type { Exchange } from './exchange.js'
import { Run } from './run.js'
import { copyData } from './state/copy.js'
import { convertProp } from './state/props.js'
import { takeSnapshot } from './state/encode.js'

/** A component at the end of its request. */
export interface Rendered {
  run: Run
  snapshot: string
  /** Its whole view. Absent when the render was skipped. */
  view?: WireView
  templates: ReadonlyMap<string, SplitTemplate>
  /** The children that this render mounted or updated. */
  children: Map<string, Rendered>
  /** The ids of the templates that the browser already has. */
  heldTemplates?: string[]
}

declare module './app.js' {
  interface AppSteps {
    /** A component's first request, before props have filled its state. */
    mount: ComponentStep<Mounting, Rendered>
    /** The component's `render()`. */
    render: ComponentStep<Run, View>
  }
  interface AppEvents {
    /** A parent's render met a child that the browser already has. Set `rendered` to update that child. */
    'child:kept': KeptChild
    /** The view is resolved and not yet packed. */
    'run:rendered': Rendered
  }
}

export interface KeptChild {
  parent: Run
  id: string
  placement: Placement
  /** The browser sends it only for a child that it has been told is linked to its parent. It is not yet verified. */
  snapshot?: string
  held: Held
  rendered?: Rendered
}

/** The text to show for a failure. A validation failure has no `error`, so its messages are joined. */
export const textOfFailure = ({ error, errors = {} }: Failure): string =>
  error ?? Object.values(errors).flat().join('\n')

/** The view shown for a component that failed. One that was refused with 401 or 403 shows nothing. */
export function failureView(failure: Failure): View {
  const { status, code } = failure
  if (status === 401 || status === 403) return html``
  return html`<span role="alert" data-livue-error="${code}" style="white-space: pre-wrap">${textOfFailure(failure)}</span>`
}

function checkView(view: unknown): View {
  if (!(view instanceof View)) {
    throw new LiVueError(
      'view.missing',
      `render() gave ${describe(view)}. Return a view: html\`<div>…</div>\`.`,
    )
  }
  return view
}

async function renderChild(
  parent: Run,
  { id, placement, fail }: ChildSite,
  held: Held,
): Promise<Rendered | undefined> {
  const { app, exchange } = parent
  const snapshot = own(held.children, id)
  if (snapshot === undefined) {
    const definition =
      app.registry.find(placement.target) ?? fail(app.registry.explainMissing(placement.target))
    return mount(exchange, definition, placement, id, parent)
  }
  const latest = snapshot === true ? undefined : (exchange.snapshots.get(id) ?? snapshot)
  const kept: KeptChild = { parent, id, placement, snapshot: latest, held }
  await app.hooks.emitAsync('child:kept', kept)
  return kept.rendered
}

/** Resolves a view for a run, and mounts the children in it that the browser does not have. */
export async function resolveView(
  run: Run,
  source: View,
  held: Held = {},
): Promise<Omit<Rendered, 'run' | 'snapshot'>> {
  const { app, exchange } = run
  const resolver = new Resolver({
    id: run.id,
    nameOf: (target) => app.registry.nameOf(target),
    hasField: (target, name) => app.registry.find(target)?.fields.has(name) === true,
    directive: ({ name, args }) => directivesOf(app).get(name)?.(args, { exchange, run }),
    warn: (message) => run.warn(message),
  })
  const view = resolver.root(source)
  const children = new Map<string, Rendered>()
  exchange.budget.addChildren(resolver.children.size)
  for (const site of resolver.children.values()) {
    exchange.budget.checkOutput()
    try {
      const child = await renderChild(run, site, held)
      if (child) children.set(site.id, child)
    } catch (error) {
      const failure = exchange.report(error, app.registry.nameOf(site.placement.target))
      if (app.dev && failure.status >= 500) (run.effects.warnings ??= []).push(failure.error ?? '')
      // A child that is already on the page stays as it is, with what the user has typed in it.
      if (own(held.children, site.id)) continue
      Reflect.deleteProperty(site.part, 'c')
      Object.assign(site.part, { l: [resolver.detached(failureView(failure))] })
    }
  }
  return { view, children, templates: resolver.templates }
}

/** The end of every request: render, dehydrate, and take the snapshot. */
export async function renderRun(run: Run, held?: Held): Promise<Rendered> {
  let resolved: Omit<Rendered, 'run' | 'snapshot'> | undefined
  // A first request always needs a view. In a later one, a `rendering` hook can still cancel the render.
  const needsView = (): boolean => !run.skipsRender || !run.previous
  if (needsView()) await run.phase('rendering')
  if (needsView()) {
    const step = run.app.steps.render.of(run.definition)
    const view = checkView(await step.run(run, async () => run.callComponent('render', []) as View))
    resolved = await resolveView(run, view, held)
    await run.phase('rendered', view)
  }
  await run.phase('dehydrate')
  const snapshot = takeSnapshot(run)
  run.exchange.snapshots.set(run.id, snapshot)
  const { view, children, templates } = resolved ?? { children: new Map(), templates: new Map() }
  const rendered: Rendered = { run, snapshot, view, children, templates, heldTemplates: held?.templates }
  run.app.hooks.emit('run:rendered', rendered)
  return rendered
}

export interface Mounting {
  run: Run
  props: Props
  options: ChildOptions
  /** The memo of the lazy placeholder that this mount replaces. */
  placeholder?: Memo
}

const createId = ({ app }: Exchange): string => `livue-${app.keys.random.take(9).toString('base64url')}`

/** Fills the state from props, and asks whether the component may be shown. */
export async function admit({ run, props }: Mounting): Promise<void> {
  for (const field of run.definition.fields.keys()) {
    // A copy, so that what a child changes never reaches its parent's state, or an object that requests share.
    if (Object.hasOwn(props, field) && props[field] !== undefined)
      run.set(field, convertProp(run, field, copyData(props[field])))
  }
  await run.authorize(props)
}

/** Runs the first request's lifecycle, up to the render. */
async function initialise(mounting: Mounting): Promise<void> {
  const { run, props } = mounting
  await admit(mounting)
  await run.phase('boot')
  await run.phase('mount', props)
}

export function mount(
  exchange: Exchange,
  definition: Definition,
  given: Omit<Mounting, 'run'>,
  id = createId(exchange),
  parent?: Run,
): Promise<Rendered> {
  const run = new Run(exchange, definition, id, undefined, parent)
  if (given.options.key != null) run.memo.key = String(given.options.key)
  const mounting = { run, props: given.props, options: given.options, placeholder: given.placeholder }
  return exchange.app.steps.mount.of(definition).run(mounting, async () => {
    await initialise(mounting)
    return renderRun(run)
  })
}
