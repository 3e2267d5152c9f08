import { readFileSync, readdirSync } from 'node:fs'
import type { Stored } from './application.js'

export interface RecordedResponse {
  status: number
  headers: Record<string, string>
  body: string
}

export interface RecordedExchange {
  /** The server's clock, and what it had stored, as the request arrived. */
  time: number
  stored: Stored
  request: { method: string; path: string; headers: Record<string, string>; body?: string }
  response: RecordedResponse
}

export interface RecordedScenario {
  /** In order of arrival, so the first is the page. */
  exchanges: RecordedExchange[]
  /** The addresses of the runtime's scripts that the tab loaded. */
  scripts: string[]
  /** The page's text after each step. */
  shown: string[]
}

export const RECORDINGS = new URL('./recordings/', import.meta.url)

export const isScript = (path: string): boolean => path.startsWith('/livue/runtime/')

/** The folder that keeps the scripts of the release that an address belongs to. */
export function keptFolder(address: string): URL {
  const series = /\/runtime\/(\d+)\./.exec(address)?.[1] ?? '1'
  return new URL(`../../core/released/${series}/`, import.meta.url)
}

export async function readResponse(response: Response): Promise<RecordedResponse> {
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: await response.text(),
  }
}

/** Every scenario of every recorded release. */
export function readRecordings(): (RecordedScenario & { release: string; name: string })[] {
  return readdirSync(RECORDINGS).flatMap((file) => {
    const release = file.replace('.json', '')
    const json = readFileSync(new URL(file, RECORDINGS), 'utf8')
    const scenarios = Object.entries(JSON.parse(json) as Record<string, RecordedScenario>)
    return scenarios.map(([name, scenario]) => ({ release, name, ...scenario }))
  })
}
