// What the server loads on first use. The built package has `../deferred.cjs` in this file's place, which gives the
// same things in a way that a bundler can follow.
import type * as Busboy from '@fastify/busboy'
import { readFileSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import type * as Sfc from 'vue/compiler-sfc'

/** The text of each script, by its file name. */
export type Scripts = Record<string, string>

export interface BrowserScripts {
  current: Scripts
  /** Those of earlier releases, by series. */
  released: Record<string, Scripts>
}

function scriptsIn(folder: URL): Scripts {
  const names = readdirSync(folder).filter((name) => /^livue(\.[\w-]+)*\.js$/.test(name))
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]))
}

export function loadBrowserScripts(): BrowserScripts {
  const moduleUrl = import.meta.url
  const folder = (path: string): URL => new URL(`../../core/${path}/`, moduleUrl)
  const series = readdirSync(folder('released')).filter((name) => /^\d+$/.test(name))
  return {
    current: scriptsIn(folder('dist')),
    released: Object.fromEntries(series.map((name) => [name, scriptsIn(folder(`released/${name}`))])),
  }
}

export const loadSfc = (): typeof Sfc => createRequire(import.meta.url)('vue/compiler-sfc') as typeof Sfc

export const loadBusboy = (): typeof Busboy =>
  createRequire(import.meta.url)('@fastify/busboy') as typeof Busboy

export const loadRedisClient = (): Promise<typeof import('@redis/client')> => import('@redis/client')
