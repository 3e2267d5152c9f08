// Records a release's runtime talking to its own server. See README.md.
import { execFileSync } from 'node:child_process'
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Browser } from '@playwright/test'
import { transform } from 'esbuild'
import { launchChromium } from '../../tooling/chromium.js'
import type { Stored, application } from './application.js'
import { startHost } from './host.js'
import {
  RECORDINGS,
  isScript,
  keptFolder,
  readResponse,
  type RecordedExchange,
  type RecordedScenario,
} from './recording.js'
import { SCENARIOS, play, type Scenario } from './scenarios.js'

/** Headers that describe the machine or the connection, and not the runtime. */
const INCIDENTAL = /^(host|origin|referer|connection|user-agent|accept-(encoding|language)|sec-ch-.*)$/

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

function buildRelease(commit: string, folder: string): void {
  const archive = join(folder, 'release.tar')
  execFileSync('git', ['archive', '--output', archive, commit], { cwd: here('../../..') })
  execFileSync('tar', ['-xf', archive], { cwd: folder })
  execFileSync('npm', ['run', 'setup'], { cwd: folder, stdio: 'inherit' })
}

/** Compiles the application against the release. A bare `livue/server` would resolve to today's source under tsx. */
async function loadApplication(folder: string): Promise<typeof application> {
  const outfile = join(folder, 'recorded-application.js')
  const server = pathToFileURL(join(folder, 'packages/server/dist/index.js')).href
  const source = readFileSync(here('application.ts'), 'utf8').replace(
    "'livue/server'",
    JSON.stringify(server),
  )
  writeFileSync(outfile, (await transform(source, { loader: 'ts', format: 'esm', target: 'node20' })).code)
  return ((await import(pathToFileURL(outfile).href)) as { application: typeof application }).application
}

async function record(
  scenario: Scenario,
  create: typeof application,
  browser: Browser,
): Promise<RecordedScenario> {
  const stored: Stored = { entries: {}, files: {} }
  const handle = create(stored)
  const exchanges: Promise<RecordedExchange>[] = []
  const scripts = new Set<string>()

  async function exchange(request: Request, path: string): Promise<RecordedExchange> {
    const before = { time: Date.now(), stored: structuredClone(stored) }
    const { method, url } = request
    const body = method === 'GET' ? undefined : await request.text()
    const headers = Object.fromEntries([...request.headers].filter(([name]) => !INCIDENTAL.test(name)))
    const response = await readResponse(await handle(new Request(url, { method, headers, body })))
    return { ...before, request: { method, path, headers, body }, response }
  }

  const host = await startHost(async (request) => {
    const { pathname, search } = new URL(request.url)
    if (isScript(pathname)) {
      scripts.add(pathname)
      return handle(request)
    }
    const pending = exchange(request, pathname + search)
    exchanges.push(pending)
    const { response } = await pending
    return new Response(response.body || null, response)
  })
  const page = await browser.newPage()
  try {
    const shown = await play(scenario, host.origin, { page, loseNextReply: host.loseNextReply })
    return { exchanges: await Promise.all(exchanges), scripts: [...scripts], shown }
  } finally {
    await page.close()
    host.close()
  }
}

/** Copies the release's injected script and its on-demand parts to where later servers find them. */
function keepScripts(folder: string, address: string): void {
  const built = join(folder, 'packages/core/dist')
  const kept = fileURLToPath(keptFolder(address))
  mkdirSync(kept, { recursive: true })
  for (const name of readdirSync(built)) {
    if (/^livue\.slim\.(.+\.)?js$/.test(name)) copyFileSync(join(built, name), join(kept, name))
  }
}

const [version, commit] = process.argv.slice(2)
if (!version || !commit) throw new Error('Usage: npx tsx packages/e2e/releases/record.ts VERSION COMMIT')
const target = fileURLToPath(new URL(`${version}.json`, RECORDINGS))
if (existsSync(target))
  throw new Error(`${version} is already recorded. To record it again, delete ${target}.`)

const folder = mkdtempSync(join(tmpdir(), 'livue-release-'))
const browser = await launchChromium()
try {
  buildRelease(commit, folder)
  const create = await loadApplication(folder)
  const traffic: Record<string, RecordedScenario> = {}
  for (const [name, scenario] of Object.entries(SCENARIOS))
    traffic[name] = await record(scenario, create, browser)
  writeFileSync(target, `${JSON.stringify(traffic, null, 1)}\n`)
  keepScripts(folder, Object.values(traffic)[0]?.scripts[0] ?? '')
} finally {
  await browser.close()
  rmSync(folder, { recursive: true, force: true })
}
