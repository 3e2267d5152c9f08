import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Asset } from '../../../../protocol/src/wire/assets.js'
import { LiVueError } from '../../errors.js'
import type { BrowserBuild } from '../../support/browser-build.js'
import { digest } from '../../view/digest.js'
import { BuiltFiles } from './built-files.js'

/** The global in which a server made by `vite build` leaves its `BuildLocation`. */
export const BUILD_LOCATION = 'livue.build-location'

interface BuildLocation {
  /** The folder of the browser's files. */
  folder: URL
  /** The path of Vite's manifest in that folder. */
  manifest: string
  /** Vite's `base`. */
  base: string
  /** The manifest's keys for the plugin's `styles`. */
  styles: string[]
}

/** The names of the entry chunks. */
export const RUNTIME_CHUNK = 'livue'
export const importsChunk = (id: string): string => `view-${id}`

interface Chunk {
  file: string
  name?: string
  isEntry?: boolean
  imports?: string[]
  css?: string[]
}

function readManifest({ folder, manifest }: BuildLocation): Record<string, Chunk> {
  const url = new URL(manifest, folder)
  try {
    return JSON.parse(readFileSync(url, 'utf8')) as Record<string, Chunk>
  } catch (cause) {
    const message = `${fileURLToPath(url)} cannot be read. Deploy both folders that \`vite build\` made, side by side.`
    throw new LiVueError('assets.missing', message, 500, { cause })
  }
}

function refuseOtherBuild(): never {
  const message = "The browser's files are from another build than the server. Run `vite build` again."
  throw new LiVueError('assets.missing', message)
}

/** The browser's files that were built with this server, if any. */
export function builtBrowserFiles(): BrowserBuild | undefined {
  const location = Reflect.get(globalThis, Symbol.for(BUILD_LOCATION)) as BuildLocation | undefined
  if (!location) return undefined
  const files = new BuiltFiles(location.folder)
  // Pages stand at any depth, so a relative base cannot be right for their tags.
  const base = location.base.startsWith('.') ? '/' : location.base
  const chunks = readManifest(location)

  const cssOf = (chunk: Chunk | undefined, seen = new Set<Chunk>()): string[] =>
    chunk && seen.size < seen.add(chunk).size
      ? [...(chunk.imports ?? []).flatMap((key) => cssOf(chunks[key], seen)), ...(chunk.css ?? [])]
      : []
  const assetsOf = (chunk: Chunk): Asset[] => [
    ...cssOf(chunk).map((file) => ({ rel: 'stylesheet', href: base + file })),
    { src: base + chunk.file, type: 'module' },
  ]
  const entries = new Map(
    Object.values(chunks)
      .filter(({ isEntry }) => isEntry)
      .map((chunk) => [chunk.name, assetsOf(chunk)]),
  )
  const styles = location.styles.map((key) => ({
    rel: 'stylesheet',
    href: base + (chunks[key] ?? refuseOtherBuild()).file,
  }))
  return {
    id: digest(JSON.stringify(chunks)),
    styles,
    runtime: () => entries.get(RUNTIME_CHUNK),
    imports: (id) => entries.get(importsChunk(id)) ?? refuseOtherBuild(),
    respond: (request, path) => files.respond(request, path),
  }
}
