import type { Runtime } from '../kernel/types.js'

/** What `LiVue.configure` takes. Features add their settings to it. */
export interface Settings {}

declare module '../kernel/types.js' {
  interface RuntimeConfig extends Settings {}
}

declare module '../kernel/api.js' {
  interface LiVueApi {
    /** @example LiVue.configure({ notices: false }) */
    configure(settings: Settings): void
  }
}

export function configure({ api, config }: Runtime): void {
  api.configure = (settings) => void Object.assign(config, settings)
}
