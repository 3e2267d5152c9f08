// How the standalone scripts fetch the parts that `tooling/link-parts.js` has made of their `import()` calls.
import { trusted } from '../kernel/dom/trusted-types.js'

/** The element of the script that is running. Its parts come from its folder, and get its nonce. */
export const ownScript = document.currentScript as HTMLScriptElement | null

/** Resolves to what the file leaves on its script element in the property `link`, which may be nothing. Rejects if it does not load. */
export function runPart(url: string, link: string): Promise<unknown> {
  const script = document.createElement('script')
  return new Promise((onload, onerror) => {
    Object.assign(script, { src: trusted('ScriptURL', url), nonce: ownScript?.nonce ?? '', onload, onerror })
    document.head.append(script)
  }).then(
    (): unknown => Reflect.get(script, link),
    (error: unknown) => {
      script.remove()
      throw error
    },
  )
}
