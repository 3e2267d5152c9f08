// The modifiers of each directive. `livue check` and the warnings in development both read this table.
import { closest, didYouMean, nearMiss } from '../spelling.js'
import { isEventDirective } from './directives.js'

interface Accepted {
  names: string[]
  /** Modifiers that hold a number, such as `.300ms`. */
  pattern?: RegExp
  /** Other words are allowed too, so only a near miss is a mistake. */
  isOpen?: boolean
  /** Every word after one of these is the application's own, as in `.only.tags`. */
  takeWords?: string[]
}

const words = (text: string): string[] => text.split(' ')

const DURATION = /^\d+(ms|s|m)?$/
const NONE: Accepted = { names: [] }
const MODEL: Accepted = {
  names: words('live blur enter debounce throttle lazy number trim boolean append'),
  pattern: DURATION,
}
const TOGGLE: Accepted = {
  names: words('remove class attr delay shortest shorter short long longer longest'),
  pattern: DURATION,
}
const LISTENER = words(
  'stop prevent self once capture passive exact ctrl shift alt meta left right middle debounce throttle window document outside',
)
const KEYS = words(
  'enter tab delete esc escape space up down backspace home end insert page-up page-down arrow-up arrow-down arrow-left arrow-right',
)

const MODIFIERS: Record<string, Accepted> = {
  model: MODEL,
  'model-livue': MODEL,
  debounce: MODEL,
  throttle: MODEL,
  blur: MODEL,
  enter: MODEL,
  boolean: MODEL,
  bind: { names: words('prop attr camel') },
  loading: { ...TOGGLE, names: [...TOGGLE.names, 'own'] },
  dirty: TOGGLE,
  offline: TOGGLE,
  poll: { names: words('visible keep-alive csrf'), pattern: DURATION },
  intersect: { names: words('once half full threshold margin leave'), pattern: /^-?\d+(px|%)?$/ },
  watch: { names: words('debounce throttle blur'), pattern: DURATION },
  transition: { names: ['skip'] },
  ignore: { names: words('self children') },
  stream: { names: ['replace'] },
  current: { names: words('exact strict') },
  navigate: {
    names: words('merge only except replace key preserve-scroll transition debounce throttle hover'),
    pattern: DURATION,
    takeWords: words('only except key'),
  },
  files: { names: [], pattern: /^max-(size-\d+([kmg]?b)?|files-\d+)$/i },
  if: NONE,
  'else-if': NONE,
  for: NONE,
  show: NONE,
  text: NONE,
  html: NONE,
}

/** A directive as written. `name` has no `v-` or `x-`, and `argument` is what follows the colon. */
export interface DirectiveUse {
  name: string
  argument: string
  modifiers: string[]
  isOnComponent: boolean
}

function acceptedBy({ name, argument, isOnComponent }: DirectiveUse): Accepted | undefined {
  if (name === 'on' || isEventDirective(name)) {
    const names = name === 'on' ? LISTENER : [...LISTENER, 'confirm', 'away']
    const takesKeys = /^(key|$)/.test(name === 'on' ? argument : name)
    return { names: takesKeys ? [...names, ...KEYS] : names, pattern: DURATION, isOpen: takesKeys }
  }
  // A Vue component may define modifiers of its own.
  if (name === 'model' && isOnComponent) return { ...MODEL, isOpen: true }
  return Object.hasOwn(MODIFIERS, name) ? MODIFIERS[name] : undefined
}

/** The modifiers that an editor offers. */
export const modifiersFor = (use: DirectiveUse): string[] => acceptedBy(use)?.names ?? []

/** The modifiers that a directive does not have, by their position in its list. */
export function unknownModifiers(use: DirectiveUse): { index: number; message: string }[] {
  const accepted = acceptedBy(use)
  if (!accepted) return []
  const { names, pattern, isOpen, takeWords } = accepted
  const free = use.modifiers.findIndex((modifier) => takeWords?.includes(modifier))
  return use.modifiers.flatMap((modifier, index) => {
    if (names.includes(modifier) || pattern?.test(modifier) || (free !== -1 && index > free)) return []
    const meant = (isOpen ? nearMiss : closest)(modifier, names)
    if (isOpen && !meant) return []
    const directive = use.name === 'on' ? `@${use.argument}` : `v-${use.name}`
    return {
      index,
      message: `${directive} has no modifier "${modifier}".${didYouMean(meant) || ' Remove it.'}`,
    }
  })
}
