import type { Feature } from '../kernel/app.js'
import { assets } from './assets/index.js'
import { production } from './groups/production.js'
import { pages } from './groups/pages.js'
import { interaction } from './groups/interaction.js'
import { plain } from './groups/plain.js'
import { gale } from './groups/gale.js'
import { directives } from './groups/directives.js'
import { transfers } from './groups/transfers.js'
import { adoption } from './groups/adoption.js'

/** Every feature of the server, in the order they attach. */
export const features: Feature[] = [
  ...production,
  ...pages,
  ...interaction,
  ...plain,
  ...gale,
  ...directives,
  ...transfers,
  ...adoption,
  assets,
]
