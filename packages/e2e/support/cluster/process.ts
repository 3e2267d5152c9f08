import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { LiVueOptions } from 'livue/server'
import { onTestFinished } from 'vitest'
import { redisForTest } from '../../../server/src/test-support/redis.js'
import { startProxy } from './proxy.js'

export interface ProcessOptions extends Pick<LiVueOptions, 'store' | 'files' | 'limits'> {
  /** The adapter between Node's HTTP server and LiVue's endpoints. The default is Hono's. */
  adapter?: 'hono' | 'node'
}

export function folderForTest(): string {
  const folder = mkdtempSync(join(tmpdir(), 'livue-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** Runs `server.ts` until the test ends. `effects` lists the side effects that its actions report. */
export async function startProcess(options: ProcessOptions, ...nodeFlags: string[]) {
  const child = fork(fileURLToPath(new URL('server.ts', import.meta.url)), [JSON.stringify(options)], {
    cwd: fileURLToPath(new URL('../../../..', import.meta.url)),
    execArgv: ['--import', 'tsx', ...nodeFlags],
  })
  const exited = once(child, 'exit')
  const kill = async (): Promise<void> => {
    child.kill('SIGKILL')
    await exited
  }
  onTestFinished(kill)
  const [first] = (await Promise.race([once(child, 'message'), exited])) as [{ port?: number } | null]
  if (!first?.port) throw new Error('The server process did not start.')
  const effects: string[] = []
  child.on('message', ({ effect }: { effect: string }) => effects.push(effect))
  return { url: `http://127.0.0.1:${first.port}`, effects, kill }
}

/** Two processes that share only Redis and a folder, behind a round-robin proxy. */
export async function startCluster() {
  const redis = await redisForTest()
  const options = { store: redis.url, files: { storage: folderForTest() } }
  const processes = await Promise.all([startProcess(options), startProcess(options)])
  const proxy = await startProxy(processes.map(({ url }) => url))
  return { redis, processes, proxy, effects: () => processes.flatMap(({ effects }) => effects) }
}
