import { tidyText } from '../../../../protocol/src/typed-text.js'
import type { Path } from '../../support/paths.js'
import type { Check } from './checks.js'

/** Names such as `password`, `newPasswordConfirmation` and `user_pwd`, and not `passport` or `compass`. */
const PASSWORD = /pass_?(word|phrase|code|wd|wort)|pwd|secret(?!ar)|(^|[._])pass($|[._])/i

/**
 * The step that tidies a value before its rules judge it. A schema or a function with no rule
 * string beside it gets the value as it is, and so does a password.
 */
export function tidierFor({ tests }: Check, path: Path): (value: unknown) => unknown {
  const rules = tests.filter((test) => 'rule' in test)
  const has = (name: string): boolean => rules.some((rule) => rule.name === name)
  const own = rules.findLast(({ rule }) => rule.tidy)?.rule.tidy
  // Free text that is typed twice is a password, whatever its field is called.
  const isPassword =
    PASSWORD.test(path.join('.').replace(/([a-z])([A-Z])/g, '$1_$2')) || (has('confirmed') && !own)
  if (rules.length === 0 || isPassword || has('verbatim')) return (value) => value
  return (value) => (typeof value === 'string' ? (own ?? tidyText)(value) : value)
}
