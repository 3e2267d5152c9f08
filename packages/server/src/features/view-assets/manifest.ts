import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Asset } from '../../../../protocol/src/wire/assets.js'
import { LiVueError } from '../../errors.js'
import type { BrowserBuild } from '../../support/browser-build.js'

/** The global in which a server made by `vite build` leaves its `BuildLocation`. */
export const BUILD_LOCATION = 'livue.build-location'

interface BuildLocation {
  /** The folder of the browser's files. */
  folder: URL
  /** The path of Vite's manifest in that folder. */
  manifest: string
  /** Vite's `base`. */
  base: string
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

const TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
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

async function respondWithFile(folder: URL, request: Request, path: string): Promise<Response> {
  // No part of the path begins with a dot, so it stays in the folder.
  const isPlain = /^assets(\/[\w@-][\w.@-]*)+$/.test(path)
  const bytes = isPlain && (await readFile(new URL(`livue/${path}`, folder)).catch(() => undefined))
  if (!bytes) throw new LiVueError('request.not-found', 'LiVue has no such file.', 404)
  return new Response(request.method === 'HEAD' ? null : bytes, {
    headers: {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      'Cache-Control': 'public, max-age=31536000, immutable',
    },
  })
}

/** The browser's files that were built with this server, if any. */
export function builtBrowserFiles(): BrowserBuild | undefined {
  const location = Reflect.get(globalThis, Symbol.for(BUILD_LOCATION)) as BuildLocation | undefined
  if (!location) return undefined
  const { folder } = location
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
  return {
    runtime: () => entries.get(RUNTIME_CHUNK),
    imports(id) {
      const assets = entries.get(importsChunk(id))
      if (assets) return assets
      const message = "The browser's files are from another build than the server. Run `vite build` again."
      throw new LiVueError('assets.missing', message)
    },
    respond: (request, path) => respondWithFile(folder, request, path),
  }
}
