import type { Memo } from '../../../core/src/shared/wire.js'
import type { App } from '../kernel/app.js'
import type { Definition } from '../kernel/definition.js'

type Describe = (definition: Definition) => Partial<Memo> | undefined

/** Remembers what `read` says of each class, so that a request pays one look-up. */
export function perClass<Value>(read: (definition: Definition) => Value): (definition: Definition) => Value {
  const known = new WeakMap<Definition, [Value]>()
  return (definition) => {
    let entry = known.get(definition)
    if (!entry) known.set(definition, (entry = [read(definition)]))
    return entry[0]
  }
}

const describersByApp = new WeakMap<App, Describe[]>()

/** Adds to every snapshot of a class what `describe` says of it. That is worked out once per class. */
export function addClassMemo(app: App, describe: Describe): void {
  const earlier = describersByApp.get(app)
  if (earlier) return void earlier.push(describe)
  const describers = [describe]
  describersByApp.set(app, describers)
  const memoOf = perClass((definition) => {
    const entries = describers.flatMap((one) => Object.entries(one(definition) ?? {}))
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  })
  app.hooks.on('run:created', ({ definition, memo }) => Object.assign(memo, memoOf(definition)))
}
