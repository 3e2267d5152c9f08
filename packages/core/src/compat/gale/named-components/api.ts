import type { Cleanup } from '../../../../../protocol/src/hooks.js'

/** A component's reactive state. For a region, it includes the methods. */
export type ComponentData = Record<string, unknown>

export interface RegisteredComponent {
  name: string
  element: Element | null
  tags: string[]
  data: ComponentData
}

type Watcher = (value: unknown, previous: unknown) => void

/** Regions that `x-component` names, and server components under their own names. */
export interface NamedComponentsApi {
  /** Names the region or server component that contains an element. */
  registerComponent: (element: Element, name: string, tags?: string[]) => void
  unregisterComponent: (name: string) => void
  getComponent: (name: string) => ComponentData | undefined
  getComponentsByTag: (tag: string) => RegisteredComponent[]
  getAllComponents: () => RegisteredComponent[]
  hasComponent: (name: string) => boolean
  /** The state, or the value at a path in it. */
  getComponentState: (name: string, path?: string) => unknown
  /** Applies an RFC 7386 merge patch. Like the next two, it returns whether the component exists. */
  updateComponentState: (name: string, updates: object) => boolean
  /** Adds the keys that the state lacks. With `onlyIfMissing: false` it sets them all. */
  createComponentState: (name: string, state: object, options?: { onlyIfMissing?: boolean }) => boolean
  deleteComponentState: (name: string, keys: string | string[]) => boolean
  watchComponentState: (name: string, path: string | Watcher, callback?: Watcher) => Cleanup
  /** Calls a region's method or a server component's action, and returns its result. */
  invokeComponentMethod: (name: string, method: string, ...args: unknown[]) => unknown
  /** Rejects if `timeout` milliseconds pass first. */
  whenComponentReady: (name: string, timeout?: number) => Promise<ComponentData>
  /** Calls back once, when all the names are registered, with one argument for each. */
  onComponentReady: (names: string | string[], callback: (...data: ComponentData[]) => void) => Cleanup
  onComponentRegistered: (listener: (component: RegisteredComponent) => void) => Cleanup
  onComponentUnregistered: (listener: (component: RegisteredComponent) => void) => Cleanup
  onComponentStateChanged: (listener: (change: { name: string; updates: object }) => void) => Cleanup
}

declare module '../../../kernel/api.js' {
  interface LiVueApi extends NamedComponentsApi {}
}

declare module '../../../kernel/types.js' {
  interface RuntimeEvents {
    'named-component:added': RegisteredComponent
    'named-component:removed': RegisteredComponent
    'named-component:changed': { name: string; updates: object }
  }
}
