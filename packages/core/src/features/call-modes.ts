import { nextTick } from 'vue'
import type { Runtime } from '../kernel/types.js'
import '../../../protocol/src/wire/call-modes.js'
import { onMemo } from '../support/memo.js'

/** `@Isolate` and `@Json`. `@Renderless` needs nothing here. */
export function callModes(runtime: Runtime): void {
  onMemo(runtime, (component, { isolate }) => (component.isolated ||= isolate === true))
  runtime.steps.call.wrap(async (call, next) => {
    if (call.component.memo.value.jsonMethods?.includes(call.method as string)) {
      call.detached = call.ownsValidation = true
      // A `@Json` call skips the queue, so wait one tick for the watchers that update bound fields.
      await nextTick()
    }
    return next()
  })
}
