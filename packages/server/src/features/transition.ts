import { CROSSFADE } from '../../../protocol/src/wire/transition.js'
import '../../../protocol/src/wire/transition.js'
import { LiVueError } from '../errors.js'
import { Attribute } from '../kernel/attribute.js'
import { checkOptions } from '../kernel/check-options.js'
import { defineAttribute } from '../kernel/decorator.js'
import { runOf } from '../kernel/run.js'

export interface TransitionOptions {
  /** `forward` and `backward` slide, and no type crossfades. Any other is yours to style. */
  type?: 'forward' | 'backward' | (string & {}) | null
  /** Shows the result at once. */
  skip?: boolean
}

class TransitionAttribute extends Attribute {
  readonly options: TransitionOptions

  constructor(given: NonNullable<TransitionOptions['type']> | TransitionOptions = {}) {
    super()
    this.options = typeof given === 'string' ? { type: given } : given
    checkOptions('@Transition()', this.options, ['type', 'skip'])
    if (!/^[\w-]+$/.test(this.options.type ?? CROSSFADE)) {
      throw new LiVueError(
        'attribute.invalid',
        "@Transition() needs a type that can be part of a CSS class name, as in @Transition({ type: 'zoom-in' }).",
      )
    }
  }

  /** Not `calling`, so that an action that fails its validation starts no transition. */
  called(): void {
    const { memo } = runOf(this.component)
    const { type, skip } = this.options
    memo.transitionType = skip ? undefined : (type ?? CROSSFADE)
    memo.skipTransition = skip || undefined
  }
}

/** An action whose result is shown through a view transition. */
export const Transition = defineAttribute(TransitionAttribute, 'method')
