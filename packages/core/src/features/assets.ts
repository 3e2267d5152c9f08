import type { Runtime } from '../kernel/types.js'
import type { Reply } from '../../../protocol/src/wire.js'
import type { Asset } from '../../../protocol/src/wire/assets.js'

const assetsOf = (replies: Reply[]): Asset[] =>
  replies.flatMap(({ assets = [], children = {} }) => [...assets, ...assetsOf(Object.values(children))])

/** Loads the scripts and stylesheets that these replies and their children need. Returns `undefined` if there are none. */
export function loadAssetsOf(runtime: Runtime, replies: Reply[]): Promise<unknown> | undefined {
  const needed = assetsOf(replies)
  if (needed.length === 0) return undefined
  return import('../support/asset-loader.js').then(
    ({ loadAssets }) => loadAssets(runtime, needed, runtime.templates.nonce),
    (error: unknown) => runtime.report(error),
  )
}

/** Holds a reply back until the scripts and styles of its components have loaded. */
export function assets(runtime: Runtime): void {
  runtime.steps.apply.wrap(({ reply }, next) => loadAssetsOf(runtime, [reply])?.then(next) ?? next())
}
