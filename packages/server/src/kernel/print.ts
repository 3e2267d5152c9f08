import { mapValues, untag } from '../../../protocol/src/values.js'
import { Mark, type Snapshot } from '../../../protocol/src/wire.js'
import { printView } from '../view/render/print.js'
import type { Rendered } from './render.js'

/** A component's first HTML. `printed` gathers the ids whose snapshots the markup carries. */
export function printComponent(
  { run, snapshot, view, templates, children }: Rendered,
  printed: Set<string>,
): string {
  if (!view) return ''
  const { state } = JSON.parse(snapshot) as Snapshot
  const $errors = mapValues(run.errors, ([first]) => first)
  const known = { ...run.printable, ...mapValues(state, untag), $errors }
  const root = new Map([
    [Mark.id, run.id],
    [Mark.snapshot, snapshot],
  ])
  const markup = printView(view, known, root, {
    templates,
    child(id) {
      const child = children.get(id)
      const inner = child ? printComponent(child, printed) : ''
      return child?.run.isIsland ? `<!--${Mark.island}-->${inner}<!--/${Mark.island}-->` : inner
    },
  })
  printed.add(run.id)
  return markup
}
