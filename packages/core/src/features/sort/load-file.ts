// `load.ts` for `livue.js`, which loads sorting from a file beside itself.
import { trusted } from '../../kernel/dom/trusted-types.js'
import { LiVueError } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import * as shared from './shared.js'

type SortCode = typeof import('./directives.js')

const FILE = 'livue.sort.js'
const ownScript = document.currentScript as HTMLScriptElement | null
const fileOf = ownedState((_runtime: Runtime): { loading?: Promise<SortCode> } => ({}))

export function loadSort(runtime: Runtime): Promise<SortCode> {
  const file = fileOf(runtime)
  return (file.loading ??= new Promise((resolve, reject) => {
    const url = new URL(FILE, ownScript?.src || `${location.origin}${runtime.config.endpoint}/`).href
    const script: HTMLScriptElement & { code?: SortCode } = document.createElement('script')
    // A server may answer a missing file with a page, which loads and defines nothing.
    const settle = (): void => {
      script.remove()
      if (script.code) return resolve(script.code)
      file.loading = undefined
      const message = `v-sort needs ${url}, which did not load. Copy ${FILE} from the livue package to the folder that has livue.js.`
      reject(new LiVueError('asset.failed', message))
    }
    const src = trusted('ScriptURL', url)
    Object.assign(script, { src, nonce: ownScript?.nonce ?? '', shared, onload: settle, onerror: settle })
    document.head.append(script)
  }))
}
