/**
 * JavaScript keywords that are usable as the name of an action. A bare call of one is a syntax
 * error or, like `delete(3)`, valid and without effect, so templates rewrite it as a call by name.
 */
const KEYWORD_ACTION = /^(delete|export|import|new|switch|continue|break|default)$/

/** In `v-click` and the other directives whose value names an action. */
export const isKeywordAction = (name: string): boolean => KEYWORD_ACTION.test(name)

/** In a handler, which is JavaScript: there `import(url)` keeps its meaning. */
export const isKeywordActionInHandler = (name: string): boolean => name !== 'import' && isKeywordAction(name)
