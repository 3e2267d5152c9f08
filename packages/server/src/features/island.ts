import '../../../protocol/src/wire/children.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { defineAttribute } from '../kernel/decorator.js'
import { addClassMemo } from '../support/class-memo.js'

class IslandAttribute extends Attribute {}

/** Gives a component a Vue app of its own, wherever it is placed. */
export const Island = defineAttribute(IslandAttribute, 'class')

export function island(app: App): void {
  addClassMemo(app, (definition) =>
    definition.attributes(IslandAttribute).length > 0 ? { island: true } : undefined,
  )
  app.hooks.on('run:created', (run) => (run.isIsland = run.memo.island === true))
}
