import type { Feature } from '../../kernel/runtime.js'
import { files } from '../files/index.js'
import { fragments } from '../fragments/index.js'
import { http } from '../http/index.js'
import { messages } from '../messages/index.js'
import { registry } from '../registry/index.js'

export const gale: Feature[] = [http, registry, files, messages, fragments]
