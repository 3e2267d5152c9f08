import { shallowReactive } from 'vue'
import { MESSAGE_KEY } from '../../../../../protocol/src/wire/routes.js'
import type { Runtime } from '../../../kernel/runtime.js'
import { lazyDirective } from '../../../support/lazy-directive.js'

export interface MessageConfig {
  /** The state key that holds the messages. */
  stateKey: string
}

declare module '../../../kernel/api.js' {
  interface LiVueApi {
    /** Where `x-message` finds its text. */
    configureMessage(config: Partial<MessageConfig>): void
    getMessageConfig(): MessageConfig
  }
}

export const config: MessageConfig = shallowReactive({ stateKey: MESSAGE_KEY })

/** `x-message`. */
export function xMessage(runtime: Runtime): void {
  runtime.api.configureMessage = (changes) => void Object.assign(config, changes)
  runtime.api.getMessageConfig = () => ({ ...config })
  lazyDirective(runtime, 'message', () => import('./message.js'))
}
