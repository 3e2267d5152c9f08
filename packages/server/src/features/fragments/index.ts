import type { WireNamed, WireValue, WireView } from '../../../../protocol/src/wire.js'
import type { WireFragments } from '../../../../protocol/src/wire/fragments.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { Attribute } from '../../kernel/attribute.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Rendered } from '../../kernel/render.js'
import { runOf, type Run } from '../../kernel/run.js'
import { unknownFragment } from './find.js'

/** For each call of an update, the fragment names of its `@Fragment` attributes. */
const wanted = (): string[][] => []

class FragmentAttribute extends Attribute {
  readonly #names: string[]

  constructor(...names: [string | string[], ...string[]]) {
    super()
    this.#names = names.flat()
    if (this.#names.length === 0 || this.#names.some((name) => typeof name !== 'string' || name === ''))
      throw new LiVueError(
        'attribute.invalid',
        "@Fragment() takes the names of fragments, as in @Fragment('results').",
      )
  }

  override calling(): void {
    runOf(this.component)
      .local(wanted)
      .at(-1)
      ?.push(...this.#names)
  }
}

/**
 * After this action, only the named `@fragment` parts of the view are sent. State is still sent whole.
 * @example @Fragment('results') search() { … }
 */
export const Fragment = defineAttribute(FragmentAttribute, 'method')

/** Visits a view's parts from the outside in. Returning true passes over a part's content. */
function visit(value: WireValue, enter: (part: Extract<WireValue, object>) => boolean | void): void {
  if (typeof value !== 'object' || value === null || enter(value)) return
  for (const inner of Array.isArray(value) ? value : 'l' in value ? value.l : 'n' in value ? [value.v] : [])
    visit(inner, enter)
}

/** Whether the reply will hold only fragments. One call without `@Fragment` may have changed anything. */
export function rendersFragments(run: Run): boolean {
  const byCall = run.local(wanted)
  return byCall.length > 0 && byCall.every(({ length }) => length > 0)
}

function keepFragments(rendered: Rendered): void {
  const { run, view, children } = rendered
  if (!view || !run.previous || !rendersFragments(run)) return
  const names = new Set(run.local(wanted).flat())

  const known = new Set<string>()
  visit(view, (part) => {
    if ('n' in part) known.add(part.n)
  })
  for (const name of names) if (!known.has(name)) throw unknownFragment(name, known)

  const parts: WireNamed[] = []
  visit(view, (part) => 'n' in part && names.has(part.n) && parts.push(part) > 0)
  const kept: WireFragments = { l: parts }
  const shown = new Set<string>()
  visit(kept, (part) => {
    if ('c' in part) shown.add(part.c)
  })
  // A new child outside the fragments is not sent, as the browser has no markup to mount it in.
  for (const [id, child] of children) if (!shown.has(id) && !child.run.previous) children.delete(id)
  rendered.view = kept as WireValue as WireView
  run.effects.partial = true
}

export function fragments(app: App): void {
  app.steps.call.wrap(({ run }, next) => {
    run.local(wanted).push([])
    return next()
  }, FragmentAttribute)
  app.hooks.on('run:rendered', keepFragments)
}
