import { reactive } from 'vue'
import { assignChanged } from '../kernel/merge.js'
import type { Runtime } from '../kernel/types.js'
import { isPrototypeKey, own, untag } from '../../../protocol/src/values.js'
import '../../../protocol/src/wire/composables.js'
import { onMemo } from '../support/memo.js'

/** Objects of values and actions from the server, such as `pagination`. Each keeps its identity across updates. */
export function composables(runtime: Runtime): void {
  onMemo(runtime, (component, { composables: values, composableActions: actions }) => {
    for (const name in { ...values, ...actions }) {
      if (isPrototypeKey(name)) continue
      const composable = (component.provided[name] ??= reactive({})) as Record<string, unknown>
      for (const key in { ...composable, ...values?.[name], ...actions?.[name] }) {
        const value = own(values?.[name], key)
        if (!own(actions?.[name], key)) assignChanged(composable, key, value && untag(value))
        else if (typeof composable[key] !== 'function')
          composable[key] = (...params: unknown[]) => component.call(`${name}.${key}`, params)
      }
    }
  })
}
