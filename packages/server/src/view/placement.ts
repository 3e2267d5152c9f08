export type Props = Record<string, unknown>

export interface ChildOptions {
  /** Tells this child from its siblings, so that its state follows it when a list changes. */
  key?: string | number | bigint
  /** The name under which the parent finds it in `livue.refs`. */
  ref?: string
  /** The parent's field that its `@Modelable` field is bound to. */
  model?: string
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
