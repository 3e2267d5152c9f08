import type { Runtime } from '../../../kernel/types.js'
import { lazyDirective } from '../../../support/lazy-directive.js'
import { messageConfigOf, type MessageConfig } from './config.js'

declare module '../../../kernel/api.js' {
  interface LiVueApi {
    /** Where `x-message` finds its text. */
    configureMessage(config: Partial<MessageConfig>): void
    getMessageConfig(): MessageConfig
  }
}

/** `x-message`, which shows a field's validation or status message. */
export function xMessage(runtime: Runtime): void {
  const config = messageConfigOf(runtime)
  runtime.api.configureMessage = (changes) => void Object.assign(config, changes)
  runtime.api.getMessageConfig = () => ({ ...config })
  lazyDirective(runtime, 'message', () => import('./message.js'))
}
