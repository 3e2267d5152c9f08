import type { App } from './app.js'
import type { Exchange } from './exchange.js'
import type { Run } from './run.js'

/** Returns what a Blade directive shows: anything that a `${}` may hold. `run` is absent outside components. */
export type DirectiveHandler = (args: unknown[], where: { exchange: Exchange; run?: Run }) => unknown

const directives = (): Map<string, DirectiveHandler> => new Map()

/** The handlers of directives such as `@livueScripts`, by name. */
export const directivesOf = (app: App): Map<string, DirectiveHandler> => app.local(directives)
