import type { Feature } from '../../kernel/app.js'
import { componentAssets } from '../component-assets.js'
import { computed } from '../computed/index.js'
import { dirty } from '../dirty.js'
import { observers } from '../observers.js'
import { pageComponents } from '../pages/index.js'
import { pagination } from '../pagination/index.js'
import { session } from '../session/index.js'
import { url } from '../url/index.js'
import { validation } from '../validation/index.js'

export const pages: Feature[] = [
  pagination,
  observers,
  // In this order: a session key may name a @Url field, and a computed key either.
  url,
  session,
  computed,
  dirty,
  validation,
  pageComponents,
  componentAssets,
]
