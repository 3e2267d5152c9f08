import type { Runtime } from '../kernel/runtime.js'
import type {} from '../../../protocol/src/wire/validation.js'

/** Messages last in the snapshot, so the server has to hear of those that `livue.clearErrors()` took away. */
export function validation(runtime: Runtime): void {
  runtime.hooks.on('message:sending', ({ request, component: { memo, errors, dialect } }) => {
    const dismissed = Object.keys(memo.value.errors ?? {}).filter((key) => !errors[key])
    if (dialect.keepsValidationErrors && dismissed.length > 0) request.dismissed = dismissed
  })
}
