// livue.js, for any server. It holds every part except those that `core/build.js` lists.

// These imports only set the order of the bundle. Gzip saves over 1 kB when related code stands together.
import 'vue'
import 'pinia'
import 'morphdom'
import './standalone.js'
import '../compat/html/start.js'
import '../compat/gale/magics/request.js'
import '../features/navigation/visit.js'

import { features } from './features.js'
import { componentTemplates } from '../compat/html/component-template.js'
import { laravelApi } from '../compat/laravel/api.js'
import { installRegions } from '../compat/html/region.js'
import { installListeners } from '../features/listeners.js'
import { installForms } from '../features/forms/forms.js'
import { installGuards } from '../features/view-features/guards.js'
import { LiVueError } from '../kernel/errors.js'
import { runningRuntime } from '../kernel/launch.js'
import { ownScript, runPart } from './parts.js'
import { launchStandalone } from './standalone.js'

/**
 * Called by the loader in `tooling/link-parts.js`. It looks beside this script, and then under the endpoint, where
 * our own server has every part. A server may answer a missing file with a page, which loads and defines nothing.
 */
export async function fetchParts(name: string, link: string): Promise<unknown> {
  const file = `livue.${name}.js`
  const endpoint = new URL(`${runningRuntime()?.config.endpoint}/`, location.href)
  const addresses = [ownScript?.src || endpoint, endpoint].map(
    (base) => new URL(`${file}?${link}`, base).href,
  )
  for (const url of new Set(addresses)) {
    const parts = await runPart(url, link).catch(() => {})
    if (parts) return parts
  }
  throw new LiVueError(
    'asset.failed',
    `This page needs ${addresses[0]}, which did not load or is of another version. Copy ${file} from the livue package to the folder that has livue.js.`,
  )
}

launchStandalone([
  ...features,
  installRegions,
  installListeners,
  installForms,
  installGuards,
  componentTemplates,
  laravelApi,
])
