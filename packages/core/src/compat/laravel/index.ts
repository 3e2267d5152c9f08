import '../../../../protocol/src/wire/laravel.js'
import type { Runtime } from '../../kernel/types.js'
import { onMemo } from '../../support/memo.js'
import { ownedState } from '../../support/owned-state.js'
import { backgroundStreams } from './background-streams.js'
import { packageHelper } from './helper.js'
import { pacedCalls } from './paced-calls.js'
import { markupRefs } from './refs.js'
import { showReply } from './replies.js'
import { resize } from './resize.js'
import { readSettings } from './settings.js'

/** Echo's code loads when a component first listens to a broadcast. */
function echo(runtime: Runtime): void {
  onMemo(runtime, (component, memo) => {
    if (memo.echo)
      import('./echo.js')
        .then(({ echoOf }) => echoOf(runtime)(component))
        .catch((error: unknown) => runtime.report(error, component))
  })
}

/** What Laravel's components need. It loads on demand, with `compat/html`, and attaches once. */
export const installLaravel = ownedState((runtime: Runtime) => {
  runtime.hooks.on('reply:received', showReply)
  for (const feature of [
    readSettings,
    markupRefs,
    packageHelper,
    pacedCalls,
    backgroundStreams,
    resize,
    echo,
  ])
    feature(runtime)
})
