// One file in the bundle that the server injects, loaded when a page first has one of these.
export { current, currentOutside } from './current.js'
export { indicator } from './indicator.js'
export { poll } from './poll.js'
export { intersect, watchField as watch } from './triggers.js'
export { viewTransition as transition } from './view-transition.js'
export { endToggles, markToggles, unmarkToggles } from './toggles.js'
