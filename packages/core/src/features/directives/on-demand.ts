// These directives share one on-demand file, which is loaded when a page first uses any of them.
export { current, currentOutside } from './current.js'
export { indicator } from '../../compat/gale/x-indicator.js'
export { poll } from './poll.js'
export { intersect, watchField as watch } from './triggers.js'
export { viewTransition as transition } from './view-transition.js'
export { endToggles, markToggles, unmarkToggles } from './toggles.js'
