import type { LiVueApi } from './api.js'
import { runSetup } from './apps.js'
import type { LivueHelper } from './helper.js'
import { destroyWithin, scan } from './page.js'
import type { Runtime } from './types.js'

export function installApi(runtime: Runtime): void {
  const all = (): LivueHelper[] =>
    [...runtime.components].filter(({ snapshot }) => snapshot.value).map(({ helper }) => helper)
  const api: Partial<LiVueApi> = {
    setup(callback) {
      runtime.setups.push(callback)
      for (const app of runtime.apps) runSetup(runtime, callback, app)
      return runtime.api
    },
    onError: (handler) => runtime.onError((error, component) => handler(error, component?.helper)),
    start(root) {
      destroyWithin(runtime)
      return scan(runtime, root)
    },
    all,
    first: () => all()[0],
    find: (id) => all().find(({ $id }) => $id === id),
    getByName: (name) => all().filter(({ $name }) => $name === name),
  }
  Object.assign(runtime.api, api)
}
