import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest'
import { isRedisInstalled, startRedis } from '../../server/src/test-support/redis-server.js'
import { expect, test } from '../support/browser.js'
import { installProject, root, run, start, useApplication, useReadmeExample } from './support.js'

// They take 400 MB, so this test installs them and the workspace does not.
const RUNTIMES = ['bun@1.5.0', 'deno@2.9.6', 'workerd@1.20261211.1']

const scratch = mkdtempSync(join(tmpdir(), 'livue-runtimes-'))
const project = join(scratch, 'project')
const installed = (path) => join(project, 'node_modules', path)

beforeAll(() => installProject(project, RUNTIMES), 600_000)
afterAll(() => rmSync(scratch, { recursive: true }))

/** Gives a folder that has the bundle and nothing else, with no `node_modules` above it. */
async function bundle(entry, file, options) {
  const folder = mkdtempSync(join(scratch, 'bundle-'))
  const { warnings } = await build({
    entryPoints: [join(project, entry)],
    outfile: join(folder, file),
    bundle: true,
    platform: 'node',
    target: 'node20',
    ...options,
  })
  expect(warnings).toEqual([])
  return folder
}

describe.each([
  ['esm', 'server.mjs'],
  ['cjs', 'server.cjs'],
])('bundled to one %s file', (format, file) => {
  const startBundle = async (entry, options = {}, env = {}) =>
    start(await bundle(entry, file, { format, ...options }), [process.execPath, file], env)

  test("the README's example runs, and serves the last release's scripts", async ({ tabs }) => {
    const url = await startBundle('server.ts')
    await useReadmeExample(tabs, url)
    expect(await (await fetch(`${url}livue/runtime/abc/livue.slim.visit.js`)).text()).toBe(
      readFileSync(join(root, 'packages/core/released/1/livue.slim.visit.js'), 'utf8'),
    )
  })

  test('blocks, uploads and live updates work when minified, and leave no global', async ({ tabs }) => {
    const url = await startBundle('application.ts', { minify: true })
    await useApplication(tabs, url)
    expect(await (await fetch(`${url}global-require`)).json()).toBe(false)
  })

  test.runIf(process.env.CI || isRedisInstalled())(
    'the Redis client works from inside it',
    async ({ tabs }) => {
      const redis = await startRedis()
      onTestFinished(() => redis.stop())
      const options = { nodePaths: [join(root, 'node_modules')] }
      await useApplication(tabs, await startBundle('application.ts', options, { REDIS_URL: redis.url }))
    },
  )
})

describe.each([
  ['Bun', [installed('bun/bin/bun.exe')]],
  ['Deno', [installed('deno/deno'), 'run', '--allow-all']],
])('on %s', (_, command) => {
  const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }

  test("the README's example runs", async ({ tabs }) => {
    await useReadmeExample(tabs, await start(project, [...command, 'server.ts'], env))
  })

  test('blocks, uploads and live updates work', async ({ tabs }) => {
    await useApplication(tabs, await start(project, [...command, 'application.ts'], env))
  })
})

describe('start-up says that views cannot be compiled', () => {
  const MESSAGE = /This runtime cannot compile views/

  test('on workerd', async () => {
    writeFileSync(
      join(project, 'worker.ts'),
      `import { createLiVue } from 'livue/server'
      const livue = createLiVue({ secret: 'secret-'.repeat(8) })
      export default { test() {}, fetch: (request) => livue.fetch(request) }`,
    )
    const folder = await bundle('worker.ts', 'worker.js', { format: 'esm' })
    writeFileSync(
      join(folder, 'config.capnp'),
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        compatibilityDate = "2026-01-01",
        compatibilityFlags = ["nodejs_compat"],
      ))]);`,
    )
    await expect(run(folder, installed('workerd/bin/workerd'), 'test', 'config.capnp')).rejects.toThrow(
      MESSAGE,
    )
  })

  test('on Node with code generation turned off', async () => {
    const folder = await bundle('server.ts', 'server.mjs', { format: 'esm' })
    const started = run(folder, process.execPath, '--disallow-code-generation-from-strings', 'server.mjs')
    await expect(started).rejects.toThrow(MESSAGE)
  })
})
