import type { Runtime } from '../kernel/types.js'
import type {} from '../../../protocol/src/wire/validation.js'

/** Validation errors persist in the snapshot, so a request tells the server which ones `livue.clearErrors()` removed. */
export function validation(runtime: Runtime): void {
  runtime.hooks.on('update:sending', ({ request, component: { memo, errors, dialect } }) => {
    const dismissed = Object.keys(memo.value.errors ?? {}).filter((key) => !errors[key])
    if (dialect.keepsValidationErrors && dismissed.length > 0) request.dismissed = dismissed
  })
}
