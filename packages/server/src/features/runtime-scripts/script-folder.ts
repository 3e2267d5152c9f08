import type { Scripts } from '../../deferred.js'
import { LiVueError } from '../../errors.js'
import { IMMUTABLE, StaticFile } from '../../support/static-file.js'
import { digest } from '../../view/digest.js'

/** How one part of the injected script imports another. */
const REQUIRE = /\brequire\(["`]\.\/([\w.-]+)["`]\)/g

/** The browser scripts of one build. They share one hash, so that each can load the others by a relative URL. */
export class ScriptFolder {
  readonly hash: string
  readonly #scripts = new Map<string, StaticFile>()

  constructor(scripts: Scripts) {
    for (const [name, text] of Object.entries(scripts))
      this.#scripts.set(name, new StaticFile(Buffer.from(text)))
    this.hash = digest([...this.#scripts.values()].map(({ bytes }) => bytes).join())
  }

  has(name: string): boolean {
    return this.#scripts.has(name)
  }

  /** A part of the injected script, and the files that it needs in order to run. */
  withImports(name: string, found = new Set<string>()): Set<string> {
    found.add(name)
    for (const [, imported = ''] of String(this.#scripts.get(name)?.bytes).matchAll(REQUIRE))
      if (this.has(imported) && !found.has(imported)) this.withImports(imported, found)
    return found
  }

  /** `isCurrent`: the address holds today's hash, so the answer can never change. */
  async respond(request: Request, name: string, isCurrent: boolean): Promise<Response> {
    const script = this.#scripts.get(name)
    if (!script) throw new LiVueError('request.not-found', 'LiVue has no such file.', 404)
    const headers: Record<string, string> = {
      'Content-Type': 'text/javascript; charset=utf-8',
      'Cache-Control': isCurrent ? IMMUTABLE : 'no-cache',
      ETag: `W/"${this.hash}"`,
      Vary: 'Accept-Encoding',
    }
    if (request.headers.get('if-none-match')?.includes(`"${this.hash}"`))
      return new Response(null, { status: 304, headers })
    return script.respond(request, headers)
  }
}
