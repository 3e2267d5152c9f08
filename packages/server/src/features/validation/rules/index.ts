import { defineRules } from '../rule.js'
import { choiceRules } from './choices.js'
import { dateRules } from './dates.js'
import { numberRules } from './numbers.js'
import { presenceRules } from './presence.js'
import { sizeRules } from './sizes.js'
import { textRules } from './text.js'
import { typeRules } from './types.js'

defineRules({
  ...presenceRules,
  ...typeRules,
  ...textRules,
  ...numberRules,
  ...sizeRules,
  ...dateRules,
  ...choiceRules,
})
