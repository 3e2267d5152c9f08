// What the value of each directive is. A new directive goes here, and its modifiers in protocol's `known-modifiers.ts`.

export type ValueKind =
  /** Any expression. */
  | 'expression'
  /** An expression of this type. */
  | { type: string }
  /** Statements, or a function. */
  | 'handler'
  /** A handler, an action's name in quotes, or a list of that name and the arguments. */
  | 'action'
  /** A place that the directive writes to. */
  | 'assigned'
  /** A state field's path, with or without quotes. */
  | 'field'
  /** Names of actions or fields, in quotes. With `.class` or `.attr` it is any text. */
  | 'targets'
  /** The template's walker reads it, as it shapes the scope. */
  | 'structure'
  /** It is not code. */
  | 'text'

const each = (names: string[], kind: ValueKind): Record<string, ValueKind> =>
  Object.fromEntries(names.map((name) => [name, kind]))

const TEXT = { type: 'string | false | null | undefined' }

export const DIRECTIVES: Record<string, ValueKind> = {
  ...each(['if', 'else-if', 'else', 'for', 'slot', 'data'], 'structure'),
  ...each(['bind', 'show', 'text', 'html', 'memo', 'once', 'pre', 'cloak'], 'expression'),
  on: 'handler',
  model: 'assigned',
  ...each(['model-livue', 'debounce', 'throttle', 'blur', 'enter', 'boolean', 'watch'], 'field'),
  // The other event directives are like these, which are listed so that a misspelling has something to be near.
  ...each(['click', 'submit', 'change', 'input', 'keydown', 'keyup'], 'action'),
  ...each(['init', 'poll', 'intersect', 'sort'], 'action'),
  ...each(['loading', 'target', 'dirty', 'offline'], 'targets'),
  indicator: 'assigned',
  ...each(['stream', 'transition', 'component'], TEXT),
  confirm: { type: 'string | boolean | number | null | undefined' },
  ...each(['poll-stop', 'ignore', 'replace', 'sync', 'message', 'files', 'current', 'scroll'], 'expression'),
  ...each(['navigate', 'navigate-skip', 'confirm-leave', 'focus-invalid'], 'expression'),
  ...each(['sort-item', 'sort-handle', 'sort-ignore', 'sort-group'], 'expression'),
}

/** The `x-` directives whose value is code. That of any other is plain text. */
export const ALPINE_CODE: Record<string, ValueKind> = {
  ...each(['if', 'for', 'data'], 'structure'),
  ...each(['bind', 'show', 'text', 'html', 'poll-stop'], 'expression'),
  ...each(['on', 'init'], 'handler'),
  ...each(['model', 'indicator'], 'assigned'),
  ref: 'text',
}
