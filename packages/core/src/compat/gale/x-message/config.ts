import { shallowReactive } from 'vue'
import { MESSAGE_KEY } from '../../../../../protocol/src/wire/routes.js'
import type { Runtime } from '../../../kernel/types.js'
import { ownedState } from '../../../support/owned-state.js'

export interface MessageConfig {
  /** The state key that holds the messages. */
  stateKey: string
}

export const messageConfigOf = ownedState<Runtime, MessageConfig>(() =>
  shallowReactive({ stateKey: MESSAGE_KEY }),
)
