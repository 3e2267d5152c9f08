import type { Memo } from '../../../core/src/shared/wire.js'
import type { App } from '../kernel/app.js'
import type { Definition } from '../kernel/definition.js'

/** Adds to every snapshot of a class what `describe` says of it. That is worked out once per class. */
export function addClassMemo(
  app: App,
  describe: (definition: Definition) => Partial<Memo> | undefined,
): void {
  const described = new WeakMap<Definition, Partial<Memo> | undefined>()
  app.hooks.on('run:created', ({ definition, memo }) => {
    if (!described.has(definition)) described.set(definition, describe(definition))
    Object.assign(memo, described.get(definition))
  })
}
