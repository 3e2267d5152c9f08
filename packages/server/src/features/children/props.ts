import { isRecord, isSame, own } from '../../../../protocol/src/values.js'
import type { Memo } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../errors.js'
import type { Definition } from '../../kernel/definition.js'
import type { KeptChild, Rendered } from '../../kernel/render.js'
import { renderRun } from '../../kernel/render.js'
import type { Run } from '../../kernel/run.js'
import { convertProp } from '../../kernel/state/props.js'
import { openSnapshot } from '../../kernel/state/snapshot.js'
import { awaken, restore } from '../../kernel/update.js'
import type { Props } from '../../view/placement.js'
import { isPlaceholder, propsOf, sealPlaceholder } from '../lazy.js'
import { ModelableAttribute } from './attributes.js'

/** A copy, so that a child that changes a list or an object does not change its parent's. */
const copyOf = ({ app: { types } }: Run, value: unknown, field: string): unknown =>
  types.decode(types.encode(value, field))

/** The prop that `model="path"` gives a child. */
export function modelProp(parent: Run | undefined, child: Definition, path: string): Props {
  const fail = (problem: string): never => {
    throw new LiVueError('model.invalid', `model="${path}" on <${child.name}> ${problem}`)
  }
  const field =
    child.attributes(ModelableAttribute)[0]?.name ??
    fail('has nothing to bind. Mark one of its fields with @Modelable().')
  if (!parent) return fail('has no parent component to bind to. Pass a prop instead.')
  const [root = '', ...keys] = path.split(/[.[\]'"]+/).filter(Boolean)
  const ends = [[parent.definition, root] as const, [child, field] as const]
  for (const [{ name, fields }, bound] of ends) {
    const declared = fields.get(bound)
    if (!declared || declared.isGuarded || declared.isReadOnly)
      fail(
        `needs "${bound}" to be state of <${name}> that the browser may write. Mark it with @State(), and not @Guarded().`,
      )
  }
  const value = keys.reduce(
    (outer, key) => (isRecord(outer) || Array.isArray(outer) ? own(outer as Props, key) : undefined),
    parent.get(root),
  )
  return value === undefined && keys.length > 0
    ? fail(`names nothing in the state of <${parent.name}>. Give it a first value.`)
    : { [field]: copyOf(parent, value, field) }
}

/** A keyed hash, because a reactive field may be guarded, and a plain hash would let the browser test guesses. */
function hashOf({ app, id }: Run, field: string, value: unknown): string {
  return app.keys.sign('prop', JSON.stringify([id, field, app.types.encode(value, field)])).slice(0, 16)
}

/** Records the hashes of a run's reactive props, and returns copies of those that changed. */
export function takeReactiveProps(run: Run, props: Props): Map<string, unknown> {
  const changed = new Map<string, unknown>()
  for (const field of run.memo.reactive ?? []) {
    const given = own(props, field)
    const [hash, last] = [
      given === undefined ? undefined : hashOf(run, field, given),
      own(run.memo.fed, field),
    ]
    if (hash === last) continue
    run.memo.fed = { ...run.memo.fed, [field]: hash as string }
    // A prop that is no longer passed goes back to its default, as in a fresh mount.
    changed.set(
      field,
      given === undefined ? run.defaultOf(field) : convertProp(run, field, copyOf(run, given, field)),
    )
  }
  return changed
}

/** A placeholder runs no code. It only keeps the newest props for its load. */
function feedPlaceholder(run: Run, memo: Memo, props: Props): Rendered | undefined {
  const { exchange, app } = run
  const held = propsOf(exchange, memo)
  const follows = [...(run.memo.reactive ?? []), ...(run.memo.model ? [run.memo.modelable ?? ''] : [])]
  const differs = (field: string): boolean =>
    !isSame(app.types.encode(held[field], field), app.types.encode(props[field], field))
  if (!follows.some(differs) && run.memo.model === memo.model) return undefined
  for (const field of follows) held[field] = props[field]
  const snapshot = sealPlaceholder(exchange, { ...memo, model: run.memo.model }, held)
  exchange.snapshots.set(run.id, snapshot)
  return { run, snapshot, templates: new Map(), children: new Map() }
}

/** Updates a child that the browser has, if its parent now gives it something new. */
export async function feed({
  parent,
  id,
  placement,
  snapshot: text,
  held,
}: KeptChild): Promise<Rendered | undefined> {
  if (text === undefined) return undefined
  const snapshot = openSnapshot(parent.exchange, text)
  if (snapshot.memo.id !== id)
    throw new LiVueError(
      'snapshot.invalid',
      "A child's snapshot was sent under another child's id. Reload the page.",
      403,
    )

  const run = restore(parent.exchange, snapshot, parent)
  const model = (run.memo.model = placement.options.model || undefined)
  const bound = model ? modelProp(parent, run.definition, model) : {}
  if (isPlaceholder(snapshot.memo))
    return feedPlaceholder(run, snapshot.memo, { ...placement.props, ...bound })

  const values = takeReactiveProps(run, placement.props)
  for (const [field, value] of Object.entries(bound)) {
    const { types } = run.app
    if (isSame(types.encode(value, field), types.encode(run.get(field), field))) values.delete(field)
    else values.set(field, value)
  }
  if (values.size === 0 && model === snapshot.memo.model) return undefined
  // The browser still holds the text that was rejected, and its message must go when that is corrected.
  run.memo.rejected = snapshot.memo.rejected
  await awaken(run, values)
  return renderRun(run, { children: held.children })
}
