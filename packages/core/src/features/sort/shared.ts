// What sorting must share with the runtime, because a second copy would have state of its own.
// `livue.sort.js` does not bundle this module: `livue.js` hands it over. So import such names from here.
export { nextTick, onScopeDispose, watch } from 'vue'
export { homeOf } from '../../kernel/dom/watcher.js'
export { LiVueError } from '../../kernel/errors.js'
export { announcerOf } from '../../support/announcer.js'
export { withOrigin } from '../../support/call-origin.js'
export { heldRowsOf } from '../../support/held-rows.js'
