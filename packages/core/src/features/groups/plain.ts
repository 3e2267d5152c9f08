import type { Feature } from '../../kernel/runtime.js'
import { ignore } from '../ignore.js'
import { listeners } from '../listeners.js'
import { plainHtml } from '../plain/index.js'

export const plain: Feature[] = [plainHtml, listeners, ignore]
