import type { Feature } from '../../kernel/app.js'
import { callModes } from '../call-modes.js'
import { children } from '../children/index.js'
import { composables } from '../composables.js'
import { confirm } from '../confirm.js'
import { events } from '../events.js'
import { island } from '../island.js'
import { lazy } from '../lazy.js'
import { stores } from '../stores/index.js'

// `lazy` ends a placeholder's mount and update, so `stores` and `children` come before it.
export const interaction: Feature[] = [
  events,
  callModes,
  confirm,
  composables,
  island,
  stores,
  children,
  lazy,
]
