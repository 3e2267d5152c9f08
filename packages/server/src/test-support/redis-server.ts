import { spawn, spawnSync, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const isRedisInstalled = (): boolean => spawnSync('redis-server', ['--version']).status === 0

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** A Redis of its own on loopback, which keeps nothing on disk. */
export async function startRedis(...settings: string[]) {
  const port = await freePort()
  let child: ChildProcess
  // A replica saves its primary's data there, and another server must not load that.
  let folder: string
  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    start: () =>
      new Promise<void>((resolve, reject) => {
        folder = mkdtempSync(join(tmpdir(), 'livue-redis-'))
        const options = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', '--dir', folder]
        child = spawn('redis-server', [...options, ...settings], { stdio: ['ignore', 'pipe', 'inherit'] })
        let log = ''
        child.stdout?.on('data', (chunk) => /Ready to accept/.test((log += String(chunk))) && resolve())
        child.on('error', reject).on('exit', () => reject(new Error(`redis-server ended:\n${log}`)))
      }),
    async stop() {
      if (child.kill('SIGKILL')) await once(child, 'exit')
      rmSync(folder, { recursive: true, force: true })
    },
    /** It keeps its connections and answers nothing, as behind a broken network. */
    freeze: () => child.kill('SIGSTOP'),
    thaw: () => child.kill('SIGCONT'),
  }
  await redis.start()
  return redis
}

export type Redis = Awaited<ReturnType<typeof startRedis>>
