import type { Feature } from '../../kernel/runtime.js'
import { actionTransitions } from '../action-transitions.js'
import { browserCode } from '../browser-code.js'
import { callModes } from '../call-modes.js'
import { children } from '../children.js'
import { composables } from '../composables.js'
import { confirm } from '../confirm.js'
import { dirty } from '../dirty.js'
import { events } from '../events.js'
import { lazy } from '../lazy/index.js'
import { stores } from '../stores/index.js'
import { tabSync } from '../tab-sync/index.js'

// A call passes these in order: it waits for its component, is confirmed, then runs here or on the server.
export const interaction: Feature[] = [
  lazy,
  confirm,
  browserCode,
  callModes,
  events,
  dirty,
  composables,
  children,
  stores,
  tabSync,
  actionTransitions,
]
