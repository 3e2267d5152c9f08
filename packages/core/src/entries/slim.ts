// The script that our server injects. It loads its other parts on demand.
import { development, features } from './features.js'
import { trusted } from '../kernel/dom/trusted-types.js'
import { LiVueError } from '../kernel/errors.js'
import type { Runtime } from '../kernel/types.js'
import { launchStandalone } from './standalone.js'
import { registerRuntimeCompiler } from '../kernel/vue-internals.js'

/** Reports a `template` option, for which Vue's production build would silently render nothing. */
function refuseTemplates(runtime: Runtime): void {
  const message =
    'A Vue component has a `template` option, which this script cannot compile. Give it a render function, or load the full runtime with <script src="/livue/livue.js">, which needs unsafe-eval.'
  registerRuntimeCompiler(() => runtime.report(new LiVueError('template.uncompiled', message)))
}

/** For the loader in `tooling/split-script.js`, which cannot create a second Trusted Types policy of that name. */
export const partAddress = (url: string): string => trusted('ScriptURL', url)

launchStandalone([...features, development, refuseTemplates])
