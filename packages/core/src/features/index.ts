import type { Feature } from '../kernel/runtime.js'
import { cloak } from './cloak.js'
import { controls } from './controls.js'
import { errors } from './errors.js'
import { model } from './model/index.js'
import { teleport } from './teleport.js'
import { production } from './groups/production.js'
import { pages } from './groups/pages.js'
import { interaction } from './groups/interaction.js'
import { plain } from './groups/plain.js'
import { gale } from './groups/gale.js'
import { directives } from './groups/directives.js'
import { transfers } from './groups/transfers.js'
import { adoption } from './groups/adoption.js'

/** Every feature of the runtime, in the order they attach. */
export const features: Feature[] = [
  errors,
  model,
  controls,
  teleport,
  ...production,
  ...pages,
  ...interaction,
  ...plain,
  ...gale,
  ...directives,
  ...transfers,
  ...adoption,
  cloak,
]
