import { inject, provide, shallowReactive } from 'vue'
import type { FunctionalComponent, InjectionKey } from 'vue'
import { assertWormhole } from './diagnostics.js'
import type { Instance } from './vue-internals.js'

/** What one origin sends. It is a component, so `:is="content"` and `:is="content.component"` are the same. */
export interface TeleportContent extends FunctionalComponent {
  /** Unique to the origin, and constant for its life. */
  key: number
  component: FunctionalComponent
}

/** @internal The names that the origins in one target's slots have sent to. */
export type Destinations = Set<string | undefined>

/** @internal An active origin or target, with its current `to` or `name`. */
export interface Endpoint {
  name: string
  instance: Instance
  props: { name?: string | symbol; order?: number; slotProps?: object }
  /** Only origins have content. */
  content?: TeleportContent
  /** Only targets have destinations. */
  destinations?: Destinations
}

declare const opaque: unique symbol

/** A namespace in which origins and targets find each other. Make one with `createWormhole()`. */
export interface Wormhole {
  readonly [opaque]: true
}

/** @internal The real type of a wormhole: a reactive set of endpoints, in order of arrival. */
export type Endpoints = Wormhole & Set<Endpoint>

/** Makes a namespace whose `to` and `name` values are separate from all others. */
export const createWormhole = (): Wormhole => shallowReactive(new Set()) as unknown as Wormhole

/** @internal */
export const wormholeKey: InjectionKey<Wormhole> = Symbol()

/** @internal Endpoints join only once mounted, so on a server this stays empty and requests share nothing. */
export const defaultWormhole = createWormhole()

/** The wormhole of the nearest provider, or else the one that every app on the page shares. */
export const useWormhole = (): Wormhole => inject(wormholeKey, defaultWormhole)

/** Makes the origins and targets below the current component use `wormhole`. Call it in `setup`. */
export function provideWormhole(wormhole: Wormhole): void {
  assertWormhole(wormhole, 'provideWormhole()')
  provide(wormholeKey, wormhole)
}
