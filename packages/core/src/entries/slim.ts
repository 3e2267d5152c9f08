// The script that our server injects. It loads its other parts on demand.

// These imports only set the order of the bundle. Gzip does better when related code stands together.
import 'vue'
import './standalone.js'

import { asyncComponents, development, features } from './features.js'
import { LiVueError } from '../kernel/errors.js'
import type { Runtime } from '../kernel/types.js'
import { withRetries, type Backoff } from '../support/retry.js'
import { ownScript, runPart } from './parts.js'
import { launchStandalone } from './standalone.js'
import { registerRuntimeCompiler } from '../kernel/vue-internals.js'

/** Reports a `template` option, for which Vue's production build would silently render nothing. */
function refuseTemplates(runtime: Runtime): void {
  const message =
    'A Vue component has a `template` option, which this script cannot compile. Give it a render function, or load the full runtime with <script src="/livue/livue.js">, which needs unsafe-eval.'
  registerRuntimeCompiler(() => runtime.report(new LiVueError('template.uncompiled', message)))
}

/** About 30 seconds in all, as the server may be restarting. */
const MAX_ATTEMPTS = 17
const BACKOFF: Backoff = { first: 200, factor: 2, max: 2400 }

/** Called by the loader in `tooling/link-parts.js`. */
export async function fetchParts(name: string, link: string): Promise<unknown> {
  const url = new URL(`livue.slim.${name}.js`, ownScript?.src).href
  const failure = new Error(`LiVue could not load ${url}`)
  const onFailure = (_: unknown, attempts: number): void => {
    if (attempts === MAX_ATTEMPTS || !navigator.onLine) throw failure
  }
  const parts = await withRetries(() => runPart(url, link), { backoff: BACKOFF, onFailure })
  if (!parts) throw failure
  return parts
}

launchStandalone([...features, asyncComponents, development, refuseTemplates])
