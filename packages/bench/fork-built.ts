import { fork, type ChildProcess } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** Runs a file against the built package, as an application would. tsx slows the source down by naming every closure. */
export const forkBuilt = (file: URL, args: string[] = []): ChildProcess =>
  fork(file, args, {
    execArgv: [...process.execArgv, '--expose-gc'],
    env: {
      ...process.env,
      NODE_ENV: 'production',
      TSX_TSCONFIG_PATH: fileURLToPath(new URL('tsconfig.built.json', import.meta.url)),
    },
  })
