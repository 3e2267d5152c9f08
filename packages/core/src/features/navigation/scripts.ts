import { copyAttributes } from '../../kernel/dom/browser.js'
import type { Runtime } from '../../kernel/types.js'
import { whenLoaded } from '../../support/asset-loader.js'
import type { Permit } from './policy.js'
import { navigationOf } from './state.js'

const RUNTIME = /\/livue(\.slim)?\.js(\?|$)/
const EXECUTABLE_TYPE = /^(|module|importmap|(text|application)\/(java|ecma)script)$/i

/** Resolves an address attribute against the fetched page's base, since the document may still have the old one. */
export const resolve = (element: Element, name: string, base: string): string =>
  new URL(element.getAttribute(name) ?? '', base).href

/** The key of a script that runs once per document. Undefined for one that runs on every visit. */
function identityOf(script: HTMLScriptElement, base: string): string | undefined {
  if (script.hasAttribute('src')) return resolve(script, 'src', base)
  // Start-up and configuration scripts hold one page's data, so they always run.
  const isOnce = script.matches('head *,[data-navigate-once]')
  return isOnce && !script.matches('[data-livue-boot],[data-livue-config]') ? script.text : undefined
}

/** Runs the scripts of fetched pages. DOMParser's script elements never run, so each is replaced by a copy. */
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

  /** True after a deploy: the page is written for a runtime that this document does not have. */
  needsNewRuntime(page: Document, base: string): boolean {
    return [...page.scripts].some((script) => {
      const src = script.hasAttribute('src') && resolve(script, 'src', base)
      return src && RUNTIME.test(src) && !this.#ran.has(src)
    })
  }

  /** Call before the swap, and call the returned function after it. It runs the scripts in a full load's order. */
  prepare(page: Document, base: string, permit: Permit): () => Promise<void> {
    this.#noteLoaded()
    const isDeferred = (script: HTMLScriptElement): number =>
      Number(script.matches('[src][defer],[type=module]'))
    const scripts = [...page.querySelectorAll('script')]
      .filter((script) => script instanceof HTMLScriptElement && EXECUTABLE_TYPE.test(script.type))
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
        // A newer visit has replaced this page.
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
