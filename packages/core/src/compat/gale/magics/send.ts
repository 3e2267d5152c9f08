import type { Runtime } from '../../../kernel/types.js'
import { activityOf } from './activity.js'
import { capture } from './state.js'
import type { RouteRequest } from './types.js'

declare module '../../../kernel/types.js' {
  interface RuntimeEvents {
    /** A request to an ordinary route. It ends once, after its last retry and its last event. */
    'route:start': RouteRequest
    'route:end': RouteRequest
  }
}

/** Sends a request and applies its reply. A failure is reported and rejects; a cancelled request resolves. */
export function sendRequest(runtime: Runtime, request: RouteRequest): Promise<void> {
  const { active, lastError } = activityOf(runtime)
  // Captured before the import, because the handler may clear its fields right after this call.
  const captured = capture(request)
  if (!request.options?.background) active.add(request)
  lastError.value = null
  runtime.notify('route:start', request)
  const result = import('./request.js').then(({ perform }) => perform(runtime, request, captured))
  void result
    .catch((error: Error) => {
      lastError.value = request.error = error
      runtime.report(error, request.component)
    })
    .then(() => {
      active.delete(request)
      runtime.notify('route:end', request)
    })
  return result
}
