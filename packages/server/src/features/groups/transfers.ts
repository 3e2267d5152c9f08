import type { Feature } from '../../kernel/app.js'
import { downloads } from '../downloads.js'
import { errorBoundary } from '../error-boundary.js'
import { temporaryFiles } from '../files/index.js'
import { streaming } from '../streaming.js'
import { uploads } from '../uploads/index.js'

// The boundary stands outside downloads, so that it catches one that fails while it is stored.
export const transfers: Feature[] = [errorBoundary, temporaryFiles, uploads, downloads, streaming]
