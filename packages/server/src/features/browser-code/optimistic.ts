import { Script } from 'node:vm'
import { GUESS_PARAMETERS } from '../../../../protocol/src/wire/optimistic.js'
import { LiVueError, describe } from '../../errors.js'
import { Attribute } from '../../kernel/attribute.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'
import { runOf } from '../../kernel/run.js'
import { digest } from '../../view/digest.js'
import { memoize } from '../../view/memoize.js'
import { BrowserCode } from './js.js'

/** A class's guesses, by action. */
export const guessesOf = memoize((definition: Definition) => {
  const entries = definition.attributes(OptimisticAttribute).map(({ name, code }) => [name, code.body])
  const bodies = Object.fromEntries(entries) as Record<string, string>
  return { bodies, hash: digest(JSON.stringify(bodies)) }
})

class OptimisticAttribute extends Attribute {
  override overrides = true

  constructor(readonly code: BrowserCode) {
    super()
    if (code instanceof BrowserCode) return
    const message = `@Optimistic() was given ${describe(code)}. Write the change as js\`…\`, as in @Optimistic(js\`state.likes++\`).`
    throw new LiVueError('code.not-tagged', message)
  }

  declare({ name }: Definition): void {
    try {
      // `js` has compiled it as an async function, so only `await` can fail here.
      new Script(`(function(${GUESS_PARAMETERS}){${this.code.body}\n})`)
    } catch {
      const message = `@Optimistic() on ${this.name}() of <${name}> uses await, but a guess is shown at once. Only change \`state\` in it.`
      throw new LiVueError('attribute.invalid', message)
    }
  }

  dehydrate(): void {
    const run = runOf(this.component)
    const { bodies, hash } = guessesOf(run.definition)
    run.memo.optimisticHash = hash
    if (hash !== run.previous?.optimisticHash) run.effects.optimistic = bodies
  }
}

/**
 * An action whose likely result the browser shows at once, until the reply settles it. The code has `state` and `$args`.
 * @example @Optimistic(js`state.likes++`) like() { … }
 */
export const Optimistic = defineAttribute(OptimisticAttribute, 'method')
