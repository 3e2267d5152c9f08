import { LiVueError, describe } from '../errors.js'

export type Props = Record<string, unknown>

export interface ChildOptions {
  /** Tells this child from its siblings, so that its state follows it when a list changes. */
  key?: string | number | bigint
  /** The name under which the parent finds it in `livue.refs`. */
  ref?: string
  /** The parent's field that its `@Modelable` field is bound to. */
  model?: string
  /** The parent's fields that its `@Modelable` fields are bound to, as with `v-model:field`. */
  models?: Record<string, string | undefined>
  /** Views by slot name, such as `default`. They read the slot's props from `$slotProps`. */
  slots?: Record<string, unknown>
  /** @internal The slots that a tag gives. Their content is part of the parent's template. */
  slotNames?: string[]
  /** @internal A tag's `class` and `style`. They are worked out only if they reach the root. */
  written?: Record<'class' | 'style', () => string>
}

/** The `slots` option, as entries. A slot that is `false` or `null` is not given, and its view is `undefined`. */
export function slotViewsOf({ slots }: ChildOptions): [name: string, view: unknown][] {
  if (slots == null) return []
  if (![Object.prototype, null].includes(Object.getPrototypeOf(slots) as object | null)) {
    const message = `The slots option was given ${describe(slots)}. Give views by slot name: { slots: { default: html\`…\` } }.`
    throw new LiVueError('view.value', message)
  }
  return Object.entries(slots).map(([name, view]) => [name, view === false ? undefined : (view ?? undefined)])
}

/** A component placed in a view, by name or by class. */
export class Placement {
  constructor(
    readonly target: string | (new () => object),
    readonly props: Props = {},
    readonly options: ChildOptions = {},
    /** @internal Its key is the same on every row, and so says nothing about the row. */
    readonly hasStaticKey: boolean = false,
  ) {}
}
