import '../../../../protocol/src/wire/laravel.js'
import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import { backgroundStreams } from './background-streams.js'
import { echo } from './echo.js'
import { packageHelper } from './helper.js'
import { pacedCalls } from './paced-calls.js'
import { markupRefs } from './refs.js'
import { showReply } from './replies.js'
import { resize } from './resize.js'
import { readSettings } from './settings.js'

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
