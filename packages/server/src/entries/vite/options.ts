import { existsSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { LiVueError } from '../../errors.js'

/** Paths are relative to Vite's `root`. */
export interface LiVuePluginOptions {
  /**
   * A module whose default export answers requests: a Hono app or anything else with `fetch`, or
   * an Express app or another Node listener. Vite's dev server runs it, and updates open pages when it is saved.
   * `vite build` builds it, with what its views import.
   */
  server?: string
  /** The module that imports `server` and listens on a port. `vite build` builds it too, and the dev server ignores it. */
  listen?: string
  /** Stylesheets for every page, which go through Vite and its plugins, such as Tailwind's. */
  styles?: string | string[]
  /** A module that runs in the browser before components start: the place for `LiVue.setup`. */
  client?: string
}

/** A path as Vite's manifest and its dev server's addresses have it. */
export const fromRoot = (root: string, path: string): string =>
  relative(root, resolve(root, path)).replaceAll(sep, '/')

export const stylesOf = (root: string, { styles = [] }: LiVuePluginOptions): string[] =>
  [styles].flat().map((path) => fromRoot(root, path))

export function checkFiles(root: string, { server, listen, styles, client }: LiVuePluginOptions): void {
  for (const [name, paths] of Object.entries({ listen, styles, client })) {
    for (const path of [paths ?? []].flat()) {
      if (!server)
        throw new LiVueError(
          'vite.options',
          `livue({ ${name} }) needs \`server\` too: the module that exports your app.`,
        )
      if (!existsSync(resolve(root, path)))
        throw new LiVueError(
          'vite.options',
          `livue({ ${name} }) names ${resolve(root, path)}, which does not exist.`,
        )
    }
  }
}
