import { LiVueError } from '../kernel/errors.js'
import type { Runtime } from '../kernel/types.js'
import type { Reply } from '../../../protocol/src/wire.js'
import { NEEDED_RUNTIME, OUTDATED, type Asset } from '../../../protocol/src/wire/assets.js'

const assetsOf = (replies: Reply[]): Asset[] =>
  replies.flatMap(({ assets = [], children = {} }) => [...assets, ...assetsOf(Object.values(children))])

const needsOtherRuntime = ({ [NEEDED_RUNTIME]: address }: Asset): boolean =>
  !!address && ![...document.scripts].some((script) => script.getAttribute('src') === address)

/** Loads the scripts and stylesheets that these replies and their children need. Returns `undefined` if there are none. */
export function loadAssetsOf(runtime: Runtime, replies: Reply[]): Promise<unknown> | undefined {
  const needed = assetsOf(replies)
  if (needed.length === 0) return undefined
  if (needed.some(needsOtherRuntime))
    return Promise.reject(new LiVueError(OUTDATED, 'This view needs the scripts of a later deploy.'))
  return import('../support/asset-loader.js').then(
    ({ loadAssets }) => loadAssets(runtime, needed, runtime.templates.nonce),
    (error: unknown) => runtime.report(error),
  )
}

/** Holds a reply back until the scripts and styles of its components have loaded. */
export function assets(runtime: Runtime): void {
  runtime.steps.apply.wrap(({ reply }, next) => loadAssetsOf(runtime, [reply])?.then(next) ?? next())
}
