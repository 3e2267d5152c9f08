import type { Asset } from '../../../protocol/src/wire/assets.js'
import type { App } from '../kernel/app.js'

/** The browser's files that `livue/vite` makes, from its dev server or from a build. */
export interface BrowserBuild {
  /** A hash of the build's list of files. The dev server has none. */
  id?: string
  /** The stylesheets of every page. */
  styles: Asset[]
  /** The runtime as a module, which shares its Vue with the application's. Absent if that has no browser code. */
  runtime(): Asset[] | undefined
  /** What loads one view's imports. */
  imports(id: string): Asset[]
  /** Serves a built file, by its path under `/livue/`. */
  respond?: (request: Request, path: string) => Promise<Response>
}

const holder = (): { build?: BrowserBuild } => ({})

export const browserBuildOf = (app: App): BrowserBuild | undefined => app.local(holder).build

export function setBrowserBuild(app: App, build: BrowserBuild | undefined): void {
  app.local(holder).build = build
}
