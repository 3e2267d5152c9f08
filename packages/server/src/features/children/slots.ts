import '../../../../protocol/src/wire/children.js'
import { extendComponent } from '../../kernel/component.js'
import { runOf } from '../../kernel/run.js'
import { slotViewsOf, type ChildOptions } from '../../view/placement.js'

declare module '../../kernel/component.js' {
  interface Component {
    /** Which slots the parent gave, as in `this.$slots.footer`. Their content stays with the parent. */
    readonly $slots: Readonly<Record<string, true | undefined>>
  }
}

extendComponent({
  get $slots() {
    const { memo } = runOf(this)
    memo.readsSlots = true
    const given = Object.fromEntries((memo.slots ?? []).map((name) => [name, true as const]))
    return Object.setPrototypeOf(given, null) as typeof given
  },
})

/** For the memo: sorted, and absent if there are none. */
export function slotNamesOf(options: ChildOptions): string[] | undefined {
  const names =
    options.slotNames ?? slotViewsOf(options).flatMap(([name, view]) => (view === undefined ? [] : [name]))
  return names.length > 0 ? names.toSorted() : undefined
}
