import { launch, runningRuntime } from '../kernel/launch.js'
import type { Feature } from '../kernel/types.js'
import { Vue } from '../kernel/vue-api.js'

export function launchStandalone(features: Feature[]): void {
  // A second copy of this script must not replace `window.Vue`, which plugins already use.
  if (!runningRuntime()) Reflect.set(window, 'Vue', Vue)
  launch(features)
}
