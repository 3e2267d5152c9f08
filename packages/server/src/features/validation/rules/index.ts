import type { Rule } from '../rule.js'
import { choiceRules } from './choices.js'
import { dateRules } from './dates.js'
import { fileRules } from './files.js'
import { numberRules } from './numbers.js'
import { presenceRules } from './presence.js'
import { sizeRules } from './sizes.js'
import { textRules } from './text.js'
import { typeRules } from './types.js'

/** Every rule that a rule string may name. */
export const RULES: Readonly<Record<string, Rule>> = {
  ...presenceRules,
  ...typeRules,
  ...textRules,
  ...numberRules,
  ...sizeRules,
  ...dateRules,
  ...choiceRules,
  ...fileRules,
}
