/** What a rule knows beside the value. */
export interface RuleContext {
  /** The full path of the value, such as `items.2.name`. */
  path: string
  /** The names of all the rules on the same value. */
  siblings: string[]
  /** Another field's value. Each `*` in its path stands for this value's own row. */
  other(path: string): unknown
  /** `derive` of another field's value, worked out once for all rows. Use it where that costs more the larger the value is. */
  fromOther<Result>(path: string, derive: (value: unknown, context: RuleContext) => Result): Result
  /** Whether no other row that a `*` matched has this value. */
  isUnique(value: unknown): boolean
}

export interface Rule {
  /** The names of its parameters, which are placeholders in messages. A last one that ends in `...` takes the rest. */
  params?: string[]
  /** Its parameters may be left out. */
  isOptional?: boolean
  /** It also runs on an empty value, and when it fails no later rule does. */
  isImplicit?: boolean
  /** Those of its parameters that name other fields. */
  fields?: (params: string[]) => string[]
  /** Throws for parameters that make no sense. Runs when the rule string is parsed. */
  checkParams?(params: string[]): void
  /** For a rule whose format is narrower than free text: how text is tidied before any rule judges it. */
  tidy?: (text: string) => string
  /** Its field must exist even among values given as `data`, since a misspelt date looks like a field's name. */
  needsFields?: boolean
  passes(value: unknown, params: string[], context: RuleContext): boolean | Promise<boolean>
  /** With `:attribute` and the names of the parameters. */
  message: string | ((value: unknown, context: RuleContext) => string)
}

export interface ParsedRule {
  name: string
  params: string[]
  rule: Rule
}

/** How `min`, `max`, `between` and `size` measure a kind of value, such as a file. */
export interface Measure {
  /** Gives nothing for a value of another kind. */
  sizeOf(value: unknown, context: RuleContext): number | undefined
  /** Completes "The name field must …", given a bound such as "at least :min". */
  phrase(bound: string): string
}
