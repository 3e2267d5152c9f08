import { describe, onTestFinished, test } from 'vitest'
import { isRedisInstalled, startRedis, type Redis } from './redis-server.js'

/** Tests that need Redis. Without it they are skipped with a notice, and under CI they fail. */
export function describeWithRedis(name: string, define: () => void): void {
  if (isRedisInstalled()) return void describe(name, define)
  const problem = 'redis-server is not installed. On Debian, run `apt-get install redis-server`.'
  if (process.env.CI) {
    return test(name, () => {
      throw new Error(problem)
    })
  }
  process.stderr.write(`SKIPPED "${name}": ${problem}\n`)
  describe.skip(name, define)
}

/** A Redis that is stopped when the current test ends. */
export async function redisForTest(...settings: string[]): Promise<Redis> {
  const redis = await startRedis(...settings)
  onTestFinished(() => redis.stop())
  return redis
}
