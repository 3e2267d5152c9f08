import { shallowReactive } from 'vue'
import { MESSAGE_KEY } from '../../shared/wire/http.js'
import type { Runtime } from '../../kernel/runtime.js'
import { lazyDirective } from '../lazy-directive.js'

export interface MessageConfig {
  /** The state key that holds the messages. */
  stateKey: string
}

declare module '../../kernel/api.js' {
  interface LiVueApi {
    /** Where `x-message` finds its text. */
    configureMessage(config: Partial<MessageConfig>): void
    getMessageConfig(): MessageConfig
  }
}

export const config: MessageConfig = shallowReactive({ stateKey: MESSAGE_KEY })

/** `x-message`. */
export function messages(runtime: Runtime): void {
  runtime.api.configureMessage = (changes) => void Object.assign(config, changes)
  runtime.api.getMessageConfig = () => ({ ...config })
  lazyDirective(runtime, 'message', () => import('./message.js'))
}
