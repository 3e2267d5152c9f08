import { copyAttributes } from '../../kernel/dom/browser.js'
import { trusted } from '../../kernel/dom/trusted-types.js'
import type { Runtime } from '../../kernel/types.js'
import { whenLoaded } from '../../support/asset-loader.js'

/** How Chromium, Firefox and WebKit word a second top-level `let`, `const` or `class` of one name. */
const REDECLARATION = /already been declared|redeclaration of|duplicate variable/
const MODULE_RUNS = 'livue:module-runs'

export const typeOf = (script: Element): string => script.getAttribute('type')?.trim().toLowerCase() ?? ''

/**
 * Resolves once an inline module has run or failed. It fires no `load` event, and Firefox does not keep
 * inserted modules in order, so it gets a first statement that reports. The promise's callbacks run
 * after the rest of the module, up to its first `await`.
 */
function whenModuleRan(module: HTMLScriptElement, signal: AbortSignal): Promise<unknown> {
  module.type = 'module'
  module.textContent = trusted('Script', `dispatchEvent(new Event('${MODULE_RUNS}'));${module.textContent}`)
  return new Promise((resolve) => {
    module.addEventListener('error', resolve)
    for (const type of [MODULE_RUNS, 'error', 'securitypolicyviolation'])
      addEventListener(type, resolve, { signal })
  })
}

interface Options {
  nonce: string
  /** The policy may allow the script by its hash, so its text must not change. */
  keepsText: boolean
  insert(this: void, copy: Element): void
}

/**
 * Runs a script of a fetched page, and waits for it unless it is `async`. DOMParser's script elements
 * never run, so `insert` gets a copy. Resolves to false if the script could not run because an earlier
 * page has declared one of its top-level names.
 */
export async function runScript(
  runtime: Runtime,
  script: Element,
  { nonce, keepsText, insert }: Options,
): Promise<boolean> {
  const copy = document.createElementNS(script.namespaceURI, 'script') as HTMLScriptElement
  script.removeAttribute('nonce')
  copyAttributes(script, copy)
  Object.assign(copy, { nonce, textContent: trusted('Script', script.textContent) })

  const ended = new AbortController()
  let clashes = false
  addEventListener(
    'error',
    ({ error, message }) => (clashes ||= error instanceof SyntaxError && REDECLARATION.test(message)),
    { signal: ended.signal },
  )
  let ran: Promise<unknown> | undefined
  if (!copy.hasAttribute('async')) {
    if (copy.src) ran = whenLoaded(runtime, copy, copy.src)
    else if (typeOf(copy) === 'module' && !keepsText) ran = whenModuleRan(copy, ended.signal)
  }
  insert(copy)
  await ran
  ended.abort()
  return !clashes
}
