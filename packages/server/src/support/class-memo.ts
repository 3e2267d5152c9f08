import type { Memo } from '../../../protocol/src/wire.js'
import type { App } from '../kernel/app.js'
import type { Definition } from '../kernel/definition.js'
import { perClass } from '../kernel/per-class.js'

type Describe = (definition: Definition) => Partial<Memo> | undefined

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
