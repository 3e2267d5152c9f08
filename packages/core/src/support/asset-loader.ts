import { LiVueError } from '../kernel/errors.js'
import { trustedAttribute } from '../kernel/dom/trusted-types.js'
import type { Runtime } from '../kernel/types.js'
import type { Asset } from '../../../protocol/src/wire/assets.js'
import { ownedState } from './owned-state.js'

/** For each element that `loadAssets` added, the promise of its load. */
const loadsOf = ownedState((_runtime: Runtime) => new WeakMap<Element, Promise<unknown>>())

/** Resolves once the element's file has loaded. A failure is reported and also resolves, as it does not stop a normal page load either. */
export function whenLoaded(runtime: Runtime, element: Element, url: string): Promise<unknown> {
  return new Promise((done) => {
    element.addEventListener('load', done)
    element.addEventListener('error', () =>
      done(runtime.report(new LiVueError('asset.failed', `${url} did not load.`))),
    )
  })
}

/**
 * Adds the scripts and stylesheets that the page lacks to its head, in order, and waits for them.
 * One that fails is reported, and tried again when it is next asked for.
 * Pass the nonce only for assets that a reply from our own server named.
 */
export function loadAssets(runtime: Runtime, assets: Asset[], nonce = ''): Promise<unknown> {
  const load = (asset: Asset): Promise<unknown> | undefined => {
    const [tag, key] = asset.src ? (['script', 'src'] as const) : (['link', 'href'] as const)
    const element = document.createElement(tag)
    // A script that is added this way would otherwise run out of order.
    Object.assign(element, { async: false, nonce })
    for (const [name, value] of Object.entries(asset))
      element.setAttribute(name, trustedAttribute(element, name, value) ?? value)
    const address = (other: Element): string => Reflect.get(other, key) as string
    const present = [...document.querySelectorAll('script,[rel=stylesheet]')].find(
      (other) => address(other) === address(element),
    )
    if (present) return loadsOf(runtime).get(present)
    element.addEventListener('error', () => element.remove())
    const loaded = whenLoaded(runtime, element, address(element))
    loadsOf(runtime).set(document.head.appendChild(element), loaded)
    return loaded
  }
  return Promise.all(assets.map(async (asset) => load(asset)))
}
