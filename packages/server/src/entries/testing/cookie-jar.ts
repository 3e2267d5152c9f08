import { parseCookie, parseSetCookie } from 'cookie'
import type { App } from '../../kernel/app.js'

/** A tab's cookies. Paths and domains are ignored, as a test has one page. */
export class CookieJar {
  /** Each cookie as it is sent: `name=value`, still encoded. */
  readonly #pairs = new Map<string, string>()

  constructor(
    readonly app: App,
    header: string,
  ) {
    this.keep(header.split(';').filter((pair) => pair.includes('=')))
  }

  get header(): string {
    return [...this.#pairs.values()].join('; ')
  }

  /** The application's cookies by name, without LiVue's own. A signed one has its value without the signature. */
  get values(): Record<string, string> {
    const { header, app } = this
    const reader = app.api.cookies(new Request('http://localhost/', { headers: { cookie: header } }))
    const entries = Object.entries(parseCookie(header))
      .filter(([name]) => !name.startsWith('livue_'))
      .map(([name, text = '']) => [name, reader.get(name, { signed: true }) ?? text] as const)
    return Object.fromEntries(entries)
  }

  /** Takes in `Set-Cookie` lines. */
  keep(lines: string[]): void {
    for (const line of lines) {
      const { name, maxAge, expires } = parseSetCookie(line)
      const isOver = maxAge === undefined ? Number(expires) <= Date.now() : maxAge <= 0
      if (isOver) this.#pairs.delete(name)
      else this.#pairs.set(name, line.split(';', 1)[0]?.trim() ?? '')
    }
  }
}
