import { copyFields, isRowPath, moveErrors, pathMover } from '../../../protocol/src/rows.js'
import { toPlain } from '../../../protocol/src/values.js'
import type { Json } from '../../../protocol/src/wire.js'
import { capitalize } from '../view/vue-internals.js'
import { perClass } from './per-class.js'
import type { Run } from './run.js'
import { changedPaths, withAncestors } from './state/changed-paths.js'

/** A value that a field has taken from outside. */
export class Write {
  #paths?: string[]

  constructor(
    readonly field: string,
    readonly before: unknown,
    readonly value: unknown,
  ) {}

  /** What changed, such as `form.title`. Found on first use, as most components never ask. */
  get paths(): string[] {
    return (this.#paths ??= changedPaths(toPlain(this.before), toPlain(this.value), this.field))
  }
}

const toCamelCase = (name: string): string =>
  name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase())

/** `first_name` may have `updatedFirst_name` or `updatedFirstName`. */
function hookOf({ component }: Run, name: string): string {
  const exact = `updated${capitalize(name)}`
  return exact in component ? exact : toCamelCase(exact)
}

/** The methods named `updated…` that are no field's hook and no action, and so may be a path's. */
const pathHooksOf = perClass((definition) => {
  const names = new Set<string>()
  for (
    let holder = definition.Class.prototype as object | null;
    holder;
    holder = Reflect.getPrototypeOf(holder)
  )
    for (const name of Object.getOwnPropertyNames(holder))
      if (/^updated./.test(name) && !definition.isDecorated(name)) names.add(name)
  for (const field of definition.fields.keys())
    for (const name of [field, toCamelCase(field)]) names.delete(`updated${capitalize(name)}`)
  return names
})

/** Calls `updatedFormTitle` for `form.title`, and `updatedRowsName` for `rows.2.name`. */
async function callPathHooks(run: Run, { field, paths }: Write): Promise<void> {
  for (const path of withAncestors(paths)) {
    const keys = path.split('.').slice(1)
    const isIndex = (key = '0'): boolean => /^\d+$/.test(key)
    if (isIndex(keys.at(-1))) continue
    const hook = hookOf(run, field + keys.map((key) => (isIndex(key) ? '' : capitalize(key))).join(''))
    if (!pathHooksOf(run.definition).has(hook)) continue
    const value = keys.reduce((holder, key) => Reflect.get(Object(holder), key), run.get(field))
    await run.callComponent(hook, [value, path])
  }
}

export async function callUpdatedHooks(run: Run, write: Write): Promise<void> {
  const { field } = write
  const hasPathHooks = pathHooksOf(run.definition).size > 0
  // Read now, before a hook changes the value in place.
  const paths = hasPathHooks || run.definition.readsPaths || run.component.updated ? write.paths : []
  await run.callAttributes('updated', [run.get(field), field], field)
  await run.callComponent('updated', [field, run.get(field), [...paths]])
  await run.callComponent(hookOf(run, field), [run.get(field)])
  if (hasPathHooks) await callPathHooks(run, write)
}

/** Runs code that may add, remove or reorder rows, and then moves their messages with them. */
export function followingRows<Result>(run: Run, work: () => Promise<Result>): Promise<Result> {
  const { errors, definition } = run
  const shown = new Map(Object.entries(errors).filter(([key]) => isRowPath(key)))
  if (shown.size === 0) return work()
  const read = (): Json =>
    copyFields(shown.keys(), (field) => (definition.fields.has(field) ? run.get(field) : null))
  const before = read()
  return work().finally(() => {
    // A message that was set meanwhile already has the new index.
    const untouched = [...shown.keys()].filter((key) => errors[key] === shown.get(key))
    moveErrors(errors, untouched, pathMover(before, read()))
  })
}
