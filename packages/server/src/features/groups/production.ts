import type { Feature } from '../../kernel/app.js'
import { onceOnly } from '../once/index.js'
import { operations } from '../operations.js'
import { store } from '../store/index.js'
import { timing } from '../timing.js'

export const production: Feature[] = [store, timing, operations, onceOnly]
