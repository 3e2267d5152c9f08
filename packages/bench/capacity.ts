// Measures what a request costs the server and Redis, for docs/deployment.md.
// It reports CPU time, because other load on the machine inflates wall-clock time.
import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { cpus } from 'node:os'
import autocannon from 'autocannon'
import { launchChromium } from '../tooling/chromium.js'
import { startRedis } from '../server/src/test-support/redis-server.js'
import { forkBuilt } from './fork-built.js'

const AMOUNT = 10_000
const USER = { 'X-User': 'user-123456' }

/** The request that a real browser sends on a click. */
async function recordClick(origin: string): Promise<{ body: string; cookie: string }> {
  const browser = await launchChromium()
  try {
    const page = await browser.newPage({ extraHTTPHeaders: USER })
    await page.goto(origin)
    await page.waitForFunction('window.LiVue?.first()')
    const [request] = await Promise.all([
      page.waitForRequest('**/livue/update'),
      page.locator('button').nth(25).click(),
    ])
    return { body: request.postData() ?? '', cookie: (await request.headerValue('cookie')) ?? '' }
  } finally {
    await browser.close()
  }
}

const redis = await startRedis()
const child = forkBuilt(new URL('capacity-server.ts', import.meta.url), [redis.url])
try {
  const [port] = (await once(child, 'message')) as [number]
  const origin = `http://127.0.0.1:${port}`
  const ask = (...command: string[]): string =>
    execFileSync('redis-cli', ['-u', redis.url, ...command], { encoding: 'utf8' })

  async function usage() {
    const server = (await (await fetch(`${origin}/usage`)).json()) as { cpu: number; rss: number }
    const info = ask('INFO')
    const figure = (name: string): number => Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)?.[1])
    return {
      ...server,
      redisCpu: (figure('used_cpu_sys') + figure('used_cpu_user')) * 1e6,
      redisBytes: figure('used_memory'),
    }
  }

  async function fire(request: autocannon.Request, expected: string): Promise<number> {
    const setupRequest = (base: autocannon.Request): autocannon.Request => ({
      ...base,
      ...request,
      headers: {
        ...USER,
        'Content-Type': 'application/json',
        'Idempotency-Key': randomUUID(),
        ...request.headers,
      },
    })
    const verifyBody = (text: unknown): boolean => String(text).includes(expected)
    const result = await autocannon({
      url: origin,
      connections: 32,
      amount: AMOUNT,
      timeout: 60,
      verifyBody,
      requests: [{ setupRequest }],
    })
    if (result.errors + result.non2xx + result.mismatches > 0)
      throw new Error(`Requests to ${request.path} failed.`)
    return result.throughput.total / AMOUNT
  }

  /** `prepare` runs before Redis's memory is read the second time. */
  async function measure(request: autocannon.Request, expected: string, prepare?: () => unknown) {
    await fire(request, expected)
    ask('FLUSHALL')
    const before = await usage()
    const responseBytes = await fire(request, expected)
    const after = await usage()
    prepare?.()
    return {
      'server CPU, µs': Math.round((after.cpu - before.cpu) / AMOUNT),
      'Redis CPU, µs': Math.round((after.redisCpu - before.redisCpu) / AMOUNT),
      'Redis bytes': Math.round(((await usage()).redisBytes - before.redisBytes) / AMOUNT),
      'Redis keys': Number(ask('DBSIZE')),
      'response bytes': Math.round(responseBytes),
      'server RSS, MB': Math.round(after.rss / 1e6),
    }
  }

  const { body, cookie } = await recordClick(origin)
  const update = { method: 'POST', path: '/livue/update' } as const
  const sorting = body.replace('"method":"star","params":[25]', '"method":"sortBy","params":["oldest"]')
  const dropAnswers = `for _, key in ipairs(redis.call('KEYS', 'livue:once:*')) do redis.call('DEL', key) end`
  console.table({
    'page load': await measure({ method: 'GET', path: '/' }, 'Sender 49'),
    action: await measure({ ...update, body, headers: { Cookie: cookie } }, String.raw`\"starred\":25`),
    'new session value': await measure({ ...update, body: sorting }, 'oldest', () =>
      ask('EVAL', dropAnswers, '0'),
    ),
  })
  console.log(
    `${cpus()[0]?.model}, Node ${process.version}, Redis ${/redis_version:(\S+)/.exec(ask('INFO'))?.[1]}`,
  )
} finally {
  child.kill()
  await redis.stop()
}
