import type { Memo } from '../../../protocol/src/wire.js'
import type { App } from '../kernel/app.js'
import type { Definition } from '../kernel/definition.js'
import { perClass } from '../kernel/per-class.js'

type Describe = (definition: Definition) => Partial<Memo> | undefined

/** Created on first use, so that an app has one listener however many features describe classes. */
function describers(app: App): Describe[] {
  const list: Describe[] = []
  const memoOf = perClass((definition) => {
    const entries = list.flatMap((describe) => Object.entries(describe(definition) ?? {}))
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  })
  app.hooks.on('run:created', ({ definition, memo }) => Object.assign(memo, memoOf(definition)))
  return list
}

/** Adds the fields that `describe` returns to the memo of every snapshot of a class. It is called once per class. */
export function addClassMemo(app: App, describe: Describe): void {
  app.local(describers).push(describe)
}
