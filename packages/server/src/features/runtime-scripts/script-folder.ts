import type { Scripts } from '../../deferred.js'
import { LiVueError } from '../../errors.js'
import { IMMUTABLE, StaticFile } from '../../support/static-file.js'
import { digest } from '../../view/digest.js'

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
