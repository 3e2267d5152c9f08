import { copyAttributes } from '../../kernel/dom/browser.js'
import type { Runtime } from '../../kernel/runtime.js'
import { whenLoaded } from '../../support/asset-loader.js'
import type { Permit } from './policy.js'

const RUNTIME = /\/livue(\.slim)?\.js(\?|$)/
const RUNS = /^(|module|importmap|(text|application)\/(java|ecma)script)$/i

/** A fetched page's relative addresses are its own, whatever this document's address is for now. */
export const resolve = (element: Element, name: string, base: string): string =>
  new URL(element.getAttribute(name) ?? '', base).href

/** What makes a script one that runs once per document. Others run on every visit. */
function identityOf(script: HTMLScriptElement, base: string): string | undefined {
  if (script.hasAttribute('src')) return resolve(script, 'src', base)
  // The last two hold the data of their own page.
  const isOnce = script.matches('head *,[data-navigate-once]')
  return isOnce && !script.matches('[data-livue-boot],[data-livue-config]') ? script.text : undefined
}

/** Runs the scripts of fetched pages. The parser has marked them all as never to run. */
export class Scripts {
  readonly #ran = new Set<string | undefined>()

  constructor(
    readonly runtime: Runtime,
    firstUrl: string,
  ) {
    for (const script of document.scripts) this.#ran.add(identityOf(script, firstUrl))
  }

  /** Takes note of what components have loaded since the last visit. */
  #noteLoaded(): void {
    for (const { src } of document.head.querySelectorAll<HTMLScriptElement>('script[src]'))
      if (src) this.#ran.add(src)
  }

  /** True after a deploy: the page is written for a runtime that this document does not have. */
  needsNewRuntime(page: Document, base: string): boolean {
    return [...page.scripts].some((script) => {
      const src = script.hasAttribute('src') && resolve(script, 'src', base)
      return src && RUNTIME.test(src) && !this.#ran.has(src)
    })
  }

  /** Call before the swap. Gives the function that runs, after it, the page's scripts in a load's order. */
  prepare(page: Document, base: string, permit: Permit): () => Promise<void> {
    this.#noteLoaded()
    const isDeferred = (script: HTMLScriptElement): number =>
      Number(script.matches('[src][defer],[type=module]'))
    const scripts = [...page.querySelectorAll('script')]
      .filter((script) => script instanceof HTMLScriptElement && RUNS.test(script.type))
      .filter((script) => !script.matches('[nomodule],[data-livue-loader]'))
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
        // A newer page has taken this one's place.
        if (!body.isConnected) return
        if (identity !== undefined && this.#ran.has(identity)) continue
        if ((nonce === undefined && !permit.runsUnmarked) || !(isInHead || script.isConnected)) continue
        this.#ran.add(identity)
        const copy = document.createElement('script')
        script.removeAttribute('nonce')
        copyAttributes(script, copy)
        Object.assign(copy, { nonce: nonce ?? '', text: script.text })
        const loaded = copy.src && !copy.hasAttribute('async') && whenLoaded(this.runtime, copy, copy.src)
        if (isInHead) document.head.append(copy)
        else script.replaceWith(copy)
        await loaded
        if (isInHead && !copy.src) copy.remove()
      }
    }
  }
}
