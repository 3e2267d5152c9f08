import type { Feature } from '../../kernel/runtime.js'
import { assets } from '../assets.js'
import { title } from '../title.js'
import { url } from '../url/index.js'
import { validation } from '../validation.js'

export const pages: Feature[] = [assets, title, url, validation]
