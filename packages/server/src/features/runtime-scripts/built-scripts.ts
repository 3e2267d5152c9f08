import { existsSync, readdirSync } from 'node:fs'
import { LiVueError } from '../../errors.js'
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

  constructor(moduleUrl: URL) {
    // The path from the built package, then the path from this source file.
    const folders = ['../../core/', '../../../../core/'].map((path) => new URL(path, moduleUrl))
    const core = folders.find((url) => existsSync(new URL('dist/livue.js', url)))
    if (!core) {
      const fix =
        "Keep `livue` out of your server's bundle, or set customVue: true and import it in the browser yourself."
      throw new LiVueError('assets.missing', `The browser runtime was not found beside livue/server. ${fix}`)
    }
    this.current = new ScriptFolder(new URL('dist/', core))
    this.build = `${SERIES}.${this.current.hash}`
    const released = new URL('released/', core)
    for (const series of existsSync(released) ? readdirSync(released) : []) {
      if (/^\d+$/.test(series)) this.#released.set(series, new ScriptFolder(new URL(`${series}/`, released)))
    }
  }

  respond(request: Request, build: string, name: string): Promise<Response> {
    if (build === this.build) return this.current.respond(request, name, true)
    const released = this.#released.get(seriesOf(build))
    return (released?.has(name) ? released : this.current).respond(request, name, false)
  }
}

const MODULE_URL = new URL(import.meta.url)
const scriptsNear = memoize((moduleUrl: URL) => new BuiltScripts(moduleUrl))

/** The scripts are part of the installed package, so every app shares one copy, read on first use. */
export const builtScripts = (): BuiltScripts => scriptsNear(MODULE_URL)
