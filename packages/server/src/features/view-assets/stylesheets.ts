import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import type { Exchange } from '../../kernel/exchange.js'
import { IMMUTABLE } from '../../support/static-file.js'
import { splitBlocks, type ViewText } from '../../view/compile/blocks.js'
import { compileStylesheet, type Stylesheet } from '../../view/compile/stylesheet.js'
import { storeOf } from '../store/index.js'

const DAY_SECONDS = 86_400
const KEPT_SECONDS = 30 * DAY_SECONDS
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t' }

/** The text that a piece of a literal stands for. A compiler may have rewritten a template as an escaped string. */
const unescaped = (written: string): string =>
  written.replace(
    /\\(?:x(\w\w)|u(\w{4})|u\{(\w+)\}|(.))/g,
    (_, byte?: string, unit?: string, point?: string, other = '') => {
      const code = byte ?? unit ?? point
      return code ? String.fromCodePoint(Number.parseInt(code, 16)) : (ESCAPED[other] ?? other)
    },
  )

/** The stylesheets that stand in a class's own source, or in that of a class that it extends. */
function stylesheetsIn(Class: unknown): Stylesheet[] {
  if (typeof Class !== 'function') return []
  const written =
    Function.prototype.toString.call(Class).match(/(<style\b[^>]*>[^]*?<\/style\s*>(\s|\\n)*)+/g) ?? []
  const own = written.flatMap((blocks) => {
    try {
      const view: ViewText = {
        text: `<p></p>${unescaped(blocks)}`,
        failAt: () => (problem) => {
          throw new Error(problem)
        },
      }
      return compileStylesheet(view, splitBlocks(view).styles) ?? []
    } catch {
      // A mistake is reported when its view is rendered.
      return []
    }
  })
  return [...own, ...stylesheetsIn(Object.getPrototypeOf(Class))]
}

/**
 * Serves views' stylesheets by their hashes. A view is compiled when it first renders, and the browser
 * may ask a process that has not rendered it. That one looks in its classes' source, and then in the
 * store, which also has those of views outside classes and those of the last deploy.
 */
export class Stylesheets {
  readonly #rendered = new Map<string, { css: string; storedAt: number }>()
  #inClasses?: Stylesheet[]

  constructor(readonly app: App) {}

  /** Makes a stylesheet available, and gives its address. */
  publish({ name, css }: Stylesheet, exchange: Exchange): string {
    const storedAt = this.#rendered.get(name)?.storedAt ?? 0
    if (Date.now() - storedAt > DAY_SECONDS * 1000) {
      this.#rendered.set(name, { css, storedAt: Date.now() })
      // The page does not wait for the store, and does not fail with it.
      storeOf(this.app)
        .set(`style:${name}`, css, KEPT_SECONDS)
        .catch((error: unknown) => {
          this.#rendered.set(name, { css, storedAt: 0 })
          exchange.report(error)
        })
    }
    return `${this.app.endpoint}/styles/${name}.css`
  }

  async #find(name: string): Promise<string | undefined> {
    const rendered = this.#rendered.get(name)
    if (rendered) return rendered.css
    this.#inClasses ??= this.app.registry.classes().flatMap(stylesheetsIn)
    return this.#inClasses.find((sheet) => sheet.name === name)?.css ?? storeOf(this.app).get(`style:${name}`)
  }

  async respond({ request }: Exchange, path: string): Promise<Response> {
    const name = /^styles\/([\da-f]{20})\.css$/.exec(path)?.[1]
    const css = name && (await this.#find(name))
    if (css === undefined) throw new LiVueError('request.not-found', 'LiVue has no such stylesheet.', 404)
    return new Response(request.method === 'HEAD' ? null : css, {
      headers: {
        'Content-Type': 'text/css; charset=utf-8',
        'Cache-Control': IMMUTABLE,
      },
    })
  }
}
