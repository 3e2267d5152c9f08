import type { Runtime } from '../../kernel/types.js'
import type { Permit } from './policy.js'
import { runScript, typeOf } from './run-script.js'
import { navigationOf } from './state.js'

const RUNTIME = /\/livue(\.slim)?\.js(\?|$)/
const EXECUTABLE_TYPE =
  /^(|module|importmap|speculationrules|(text|application)\/(x-)?(java|ecma|j|live)script(1\.[0-5])?)$/

const isExecutable = (script: Element): boolean =>
  EXECUTABLE_TYPE.test(typeOf(script)) && (typeOf(script) === 'module' || !script.hasAttribute('nomodule'))

/** Resolves an address attribute against the fetched page's base, since the document may still have the old one. */
export const resolve = (element: Element, name: string, base: string): string =>
  new URL(element.getAttribute(name) ?? '', base).href

/** The key of a script that runs once per document. Undefined for one that runs on every visit. */
function identityOf(script: Element, base: string): string | undefined {
  if (script.hasAttribute('src')) return resolve(script, 'src', base)
  // Start-up and configuration scripts hold one page's data, so they always run.
  const isOnce = script.matches('head *,[data-navigate-once],[type=importmap]')
  return isOnce && !script.matches('[data-livue-boot],[data-livue-config]') ? script.textContent : undefined
}

/** Runs the scripts of fetched pages. */
export class Scripts {
  readonly #ran = new Set<string | undefined>()

  constructor(readonly runtime: Runtime) {
    const { firstUrl } = navigationOf(runtime)
    for (const script of document.scripts) this.#ran.add(identityOf(script, firstUrl))
  }

  /** Counts the files that components have loaded since the last visit as run. */
  #noteLoaded(): void {
    for (const { src } of document.head.querySelectorAll<HTMLScriptElement>('script[src]'))
      if (src) this.#ran.add(src)
  }

  /** Whether the page's scripts only work as they should in a document of their own. */
  needFullLoad(page: Document, base: string): boolean {
    return [...page.scripts].some((script) => {
      const identity = identityOf(script, base)
      if (identity !== undefined && this.#ran.has(identity)) return false
      // After a deploy, the page is written for a runtime that this document does not have.
      if (script.hasAttribute('src')) return RUNTIME.test(identity ?? '')
      // An import map must come before the first module, and `document.write` needs a running parser.
      if (typeOf(script) === 'importmap') return true
      const isOwn = !script.matches('[data-livue-boot],[data-livue-config]')
      return isOwn && isExecutable(script) && /\bdocument\.write(ln)?\s*\(/.test(script.text)
    })
  }

  /**
   * Whether a full load of the page would have the runtime. If not, nothing would answer Back after a
   * reload, when the browser only changes the address. An application's own bundle has no known name,
   * so there any file that this document has also run counts.
   */
  includeRuntime(page: Document, base: string): boolean {
    const isStandalone = [...this.#ran].some((identity) => RUNTIME.test(identity ?? ''))
    return [...page.scripts].some((script) => {
      if (script.matches('[data-livue-boot],[data-livue-config],[data-livue-loader]')) return true
      const identity = identityOf(script, base) ?? ''
      return isStandalone ? RUNTIME.test(identity) : this.#ran.has(identity) || typeOf(script) === 'module'
    })
  }

  /**
   * Call before the swap, and call the returned function after it. It runs the scripts in a full load's
   * order. With `mayReload`, it stops and resolves to false at one that needs a new document.
   */
  prepare(page: Document, base: string, permit: Permit, mayReload: boolean): () => Promise<boolean> {
    this.#noteLoaded()
    const isDeferred = (script: Element): number =>
      Number(typeOf(script) === 'module' || script.matches('[src][defer]'))
    const scripts = [...page.querySelectorAll('script')]
      .filter((script) => isExecutable(script) && !script.hasAttribute('data-livue-loader'))
      .sort((first, second) => isDeferred(first) - isDeferred(second))
      .map((script) => ({
        script,
        identity: identityOf(script, base),
        nonce: permit.nonceFor(script),
        isInHead: page.head.contains(script),
      }))
    const { body } = page

    return async () => {
      for (const { script, identity, nonce, isInHead } of scripts) {
        // A newer visit has replaced this page.
        if (!body.isConnected) break
        if (identity !== undefined && this.#ran.has(identity)) continue
        if ((nonce === undefined && !permit.runsUnmarked) || !(isInHead || script.isConnected)) continue
        this.#ran.add(identity)
        let inHead: Element | undefined
        const insert = (copy: Element): void =>
          isInHead ? document.head.append((inHead = copy)) : script.replaceWith(copy)
        const options = { nonce: nonce ?? '', keepsText: !nonce && permit.listsHashes, insert }
        if (!(await runScript(this.runtime, script, options)) && mayReload) return false
        if (!inHead?.matches('[src],[type=speculationrules]')) inHead?.remove()
      }
      return true
    }
  }
}
