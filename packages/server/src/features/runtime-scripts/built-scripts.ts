import { loadBrowserScripts, type BrowserScripts } from '../../deferred.js'
import { memoize } from '../../view/memoize.js'
import { ScriptFolder } from './script-folder.js'

/**
 * Each release has its own number in its scripts' addresses. A tab of an earlier release can run only that
 * release's on-demand scripts, which are kept in `packages/core/released/<series>`. The hash alone would
 * not identify them, because a git install builds with whichever dependency versions it finds.
 */
const SERIES = 2

/** The addresses of the first release have a hash and no number. */
const seriesOf = (build: string): string => /^(\d+)\./.exec(build)?.[1] ?? '1'

/** The installed package's browser scripts, and those of earlier releases. */
class BuiltScripts {
  readonly current: ScriptFolder
  /** The part of an address that names the current build. */
  readonly build: string
  readonly #released = new Map<string, ScriptFolder>()

  constructor({ current, released }: BrowserScripts) {
    this.current = new ScriptFolder(current)
    this.build = `${SERIES}.${this.current.hash}`
    for (const [series, scripts] of Object.entries(released))
      this.#released.set(series, new ScriptFolder(scripts))
  }

  respond(request: Request, build: string, name: string): Promise<Response> {
    if (build === this.build) return this.current.respond(request, name, true)
    const released = this.#released.get(seriesOf(build))
    return (released?.has(name) ? released : this.current).respond(request, name, false)
  }
}

const scriptsFrom = memoize((load: () => BrowserScripts) => new BuiltScripts(load()))

/** The scripts are part of the installed package, so every app shares one copy, read on first use. */
export const builtScripts = (): BuiltScripts => scriptsFrom(loadBrowserScripts)
