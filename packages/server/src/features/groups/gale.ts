import type { Feature } from '../../kernel/app.js'
import { fragments } from '../fragments/index.js'
import { http } from '../http/index.js'

export const gale: Feature[] = [http, fragments]
