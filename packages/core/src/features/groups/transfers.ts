import type { Feature } from '../../kernel/runtime.js'
import { downloads } from '../downloads.js'
import { errorBoundary } from '../error-boundary.js'
import { streaming } from '../streaming/index.js'
import { uploads } from '../uploads/index.js'

export const transfers: Feature[] = [errorBoundary, uploads, downloads, streaming]
