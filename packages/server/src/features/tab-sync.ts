import '../../../protocol/src/wire/tab-sync.js'
import { LiVueError } from '../errors.js'
import { Attribute } from '../kernel/attribute.js'
import { checkOptions } from '../kernel/check-options.js'
import { defineAttribute } from '../kernel/decorator.js'
import type { Definition } from '../kernel/definition.js'
import { runOf } from '../kernel/run.js'

export interface TabSyncOptions {
  /** Shares only these fields. */
  only?: readonly string[]
  /** Shares all but these. */
  except?: readonly string[]
  /** A tab that receives a change renders again on the server. */
  reactive?: boolean
  /** A field, such as a record's id, that must be equal for two instances to share anything. It may be guarded. */
  by?: string
}

class TabSyncAttribute extends Attribute {
  override overrides = true

  constructor(readonly options: TabSyncOptions = {}) {
    super()
    checkOptions('@TabSync()', options, ['only', 'except', 'reactive', 'by'])
  }

  verify({ name, fields }: Definition): void {
    const { only = [], except = [], by } = this.options
    const fail = (problem: string): never => {
      throw new LiVueError('attribute.invalid', `@TabSync() on <${name}> ${problem}`)
    }
    if (!Array.isArray(only) || !Array.isArray(except))
      fail("takes lists of fields, as in { only: ['items'] }.")
    for (const field of [...only, ...except, ...(by === undefined ? [] : [by])]) {
      if (!fields.has(field))
        fail(`names "${field}", which is not state. Its fields: ${[...fields.keys()].join(', ')}.`)
    }
    const readOnly = only.find((field) => fields.get(field)?.isReadOnly)
    if (readOnly)
      fail(`cannot share "${readOnly}", as the browser may not write it. Take it out of \`only\`.`)
    const guarded = only.find((field) => fields.get(field)?.isGuarded)
    if (guarded)
      fail(`cannot share "${guarded}", as guarded values never reach the browser. Take it out of \`only\`.`)
  }

  dehydrate(): void {
    const run = runOf(this.component)
    const { only, except, reactive, by } = this.options
    // The receiving tab sends these values to the server as its own edits, so only writable fields are shared.
    const shared = [...run.definition.fields]
      .filter(([field, { isGuarded, isReadOnly }]) => !isGuarded && !isReadOnly && field !== by)
      .map(([field]) => field)
      .filter((field) => (only?.includes(field) ?? true) && !except?.includes(field))
    const group =
      by && run.app.keys.sign('tab-sync', JSON.stringify([run.name, run.app.types.encode(run.get(by), by)]))
    run.memo.tabSync = { enabled: true, only: shared, reactive, group: group?.slice(0, 16) }
  }
}

/** Keeps a component's state the same in all of a browser's tabs. */
export const TabSync = defineAttribute(TabSyncAttribute, 'class')
