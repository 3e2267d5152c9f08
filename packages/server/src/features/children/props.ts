import { isSame, own } from '../../../../protocol/src/values.js'
import type { Memo } from '../../../../protocol/src/wire.js'
import { modelsOf } from '../../../../protocol/src/wire/children.js'
import { LiVueError } from '../../errors.js'
import type { KeptChild, Rendered } from '../../kernel/render.js'
import { renderRun } from '../../kernel/render.js'
import type { Run } from '../../kernel/run.js'
import { convertProp } from '../../kernel/state/props.js'
import { openSnapshot } from '../../kernel/state/snapshot.js'
import { awaken, restore } from '../../kernel/update.js'
import type { Props } from '../../view/placement.js'
import { isPlaceholder, propsOf, sealPlaceholder } from '../lazy.js'
import { bindModels, copyOf } from './models.js'
import { slotNamesOf } from './slots.js'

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

/** What a child's tag says of it, beside its props. */
export const tagMemoOf = ({ model, models, slots }: Memo): Partial<Memo> => ({ model, models, slots })

const hasSameLinks = (one: Memo, other: Memo): boolean =>
  JSON.stringify(tagMemoOf(one)) === JSON.stringify(tagMemoOf(other))

/** A placeholder runs no code. It only keeps the newest props for its load. */
function feedPlaceholder(run: Run, memo: Memo, props: Props): Rendered | undefined {
  const { exchange, app } = run
  const held = propsOf(exchange, memo)
  const follows = [...(run.memo.reactive ?? []), ...modelsOf(run.memo).map(([field]) => field)]
  const differs = (field: string): boolean =>
    !isSame(app.types.encode(held[field], field), app.types.encode(props[field], field))
  if (!follows.some(differs) && hasSameLinks(run.memo, memo)) return undefined
  for (const field of follows) held[field] = props[field]
  const snapshot = sealPlaceholder(exchange, { ...memo, ...tagMemoOf(run.memo) }, held)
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
  const bound = bindModels(run, placement.options)
  run.memo.slots = slotNamesOf(placement.options)
  if (isPlaceholder(snapshot.memo))
    return feedPlaceholder(run, snapshot.memo, { ...placement.props, ...bound })

  const values = takeReactiveProps(run, placement.props)
  for (const [field, value] of Object.entries(bound)) {
    const { types } = run.app
    if (isSame(types.encode(value, field), types.encode(run.get(field), field))) values.delete(field)
    else values.set(field, value)
  }
  if (values.size === 0 && hasSameLinks(run.memo, snapshot.memo)) return undefined
  // The browser still holds the text that was rejected, and its message must go when that is corrected.
  run.memo.rejected = snapshot.memo.rejected
  await awaken(run, values)
  return renderRun(run, { children: held.children })
}
