import { fork, type ChildProcess } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { freePort } from '../../../server/src/test-support/redis-server.js'
import { folderForTest } from '../cluster/process.js'

/** Runs `server.ts` on a port that it keeps across restarts. `effects` lists what all its processes have done. */
export async function startApplication(store?: string) {
  const options = { port: await freePort(), secret: randomUUID(), store }
  const env = { ...process.env, TMPDIR: folderForTest() }
  let child: ChildProcess
  const application = {
    port: options.port,
    url: `http://127.0.0.1:${options.port}`,
    effects: [] as string[],
    pid: () => `${child.pid}`,
    async start() {
      child = fork(fileURLToPath(new URL('server.ts', import.meta.url)), [JSON.stringify(options)], {
        cwd: fileURLToPath(new URL('../../../..', import.meta.url)),
        execArgv: ['--import', 'tsx'],
        env,
      })
      const [first] = await Promise.race([once(child, 'message'), once(child, 'exit')])
      if (!first?.isListening) throw new Error('The application did not start.')
      child.on('message', ({ effect }: { effect: string }) => application.effects.push(effect))
    },
    async stop(signal: NodeJS.Signals) {
      if (child.kill(signal)) await once(child, 'exit')
    },
  }
  onTestFinished(() => application.stop('SIGKILL'))
  await application.start()
  return application
}
