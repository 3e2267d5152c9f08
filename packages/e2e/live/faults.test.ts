import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import type { Browser, Page } from '@playwright/test'
import { onTestFinished } from 'vitest'
import { freePort } from '../../server/src/test-support/redis-server.js'
import { describeWithRedis, redisForTest } from '../../server/src/test-support/redis.js'
import { startEndpoint } from '../redis/servers.js'
import { expect, test } from '../support/browser.js'
import { folderForTest } from '../support/cluster/process.js'
import { NGINX_SITES, describeWithNginx, startNginx } from '../support/restarts/nginx.js'
import type { ProcessOptions } from './process.js'

const SEED = Number(process.env.SEED ?? 18)
const EVENTUALLY = { timeout: 60_000, intervals: [500] }

async function startLiveProcess(given: Omit<ProcessOptions, 'port'>) {
  const options = { ...given, port: await freePort() }
  let child: ChildProcess
  const server = {
    port: options.port,
    async start() {
      child = fork(fileURLToPath(new URL('process.ts', import.meta.url)), [JSON.stringify(options)], {
        cwd: fileURLToPath(new URL('../../..', import.meta.url)),
        execArgv: ['--import', 'tsx'],
      })
      const [first] = await Promise.race([once(child, 'message'), once(child, 'exit')])
      if (first !== 'listening') throw new Error('The server process did not start.')
    },
    async kill() {
      if (child.kill('SIGKILL')) await once(child, 'exit')
    },
  }
  onTestFinished(server.kill)
  await server.start()
  return server
}

/** Two processes that share Redis and a database, behind the manual's nginx, behind a relay that can cut sockets. */
async function startDeployment(browser: Browser) {
  const redis = await redisForTest()
  const database = join(folderForTest(), 'ledger')
  writeFileSync(database, '')
  const processes = await Promise.all(
    (['hono', 'node'] as const).map((adapter) => startLiveProcess({ store: redis.url, database, adapter })),
  )
  const site = NGINX_SITES["the manual's configuration"]
    .replace(/server 127.*/, (line) => `${line}\n${line.replace(':3000', `:${processes[1].port}`)}`)
    // The relay's port is the one that browsers use.
    .replace('$host:$server_port', '$http_host')
  const nginx = new URL(await startNginx(site, processes[0].port))
  const relay = await startEndpoint({ port: Number(nginx.port) })
  const url = `http://127.0.0.1:${relay.port}`

  async function openAs(user: string): Promise<Page> {
    const context = await browser.newContext()
    onTestFinished(() => context.close())
    await context.addCookies([{ name: 'user', value: user, url }])
    const page = await context.newPage()
    await page.goto(url)
    await expect(page.locator('#status')).toHaveText('live', EVENTUALLY)
    return page
  }
  return { redis, processes, relay, openAs, readDatabase: () => readFileSync(database, 'utf8') }
}

/** Resolves with whether the action is known to have run. */
const add = (page: Page, entry: string) =>
  page.evaluate<boolean>(`LiVue.first().call('add', '${entry}').then(() => true, () => false)`)

const shownBy = (pages: Page[]) => Promise.all(pages.map((page) => page.locator('p').allTextContents()))

/** Park and Miller's generator. Gives whole numbers below `limit`. */
function randomFrom(seed: number) {
  let state = seed
  return (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit
}

describeWithRedis('live updates over Redis', () =>
  describeWithNginx('and nginx', () => {
    test(`20 viewers and 3 writers end with the database's state, after faults of seed ${SEED}`, async ({
      browser,
    }) => {
      const { redis, processes, relay, openAs, readDatabase } = await startDeployment(browser)
      const pages: Page[] = []
      while (pages.length < 23) pages.push(await openAs(`user${pages.length}`))

      let isWriting = true
      const confirmed: string[] = []
      const writers = pages.slice(0, 3).map(async (page, writer) => {
        const random = randomFrom(SEED + writer + 1)
        // oxlint-disable-next-line no-unmodified-loop-condition -- it is cleared after the faults
        for (let count = 0; isWriting; count++) {
          if (await add(page, `${writer}.${count}`)) confirmed.push(`${writer}.${count}`)
          await sleep(500 + random(1500))
        }
      })

      const random = randomFrom(SEED)
      const killProcess = async () => {
        const victim = processes[random(processes.length)]
        await victim.kill()
        await victim.start()
      }
      const restartRedis = async () => {
        await redis.stop()
        await sleep(random(1000))
        await redis.start()
      }
      const cutStreams = async () => relay.cutOpenSockets()
      const faults = [killProcess, restartRedis, cutStreams].flatMap((fault) => [fault, fault])
      while (faults.length > 0) {
        const before = confirmed.length
        await expect.poll(() => confirmed.length, EVENTUALLY).toBeGreaterThan(before + 1)
        // No write begins after the last fault, as its broadcast would hide a missed one.
        isWriting = faults.length > 1
        await faults.splice(random(faults.length), 1)[0]()
      }
      await Promise.all(writers)

      await expect
        .poll(() => shownBy(pages), EVENTUALLY)
        .toEqual(pages.map(() => [readDatabase(), '23', 'live']))
      const entries = readDatabase().trim().split(' ')
      expect(entries).toEqual([...new Set(entries)])
      expect(entries).toEqual(expect.arrayContaining(confirmed))
    }, 400_000)

    test('a write shows though its process dies before the broadcast', async ({ browser }) => {
      const { openAs } = await startDeployment(browser)
      // Visitors are not listed as present, so no change of presence refreshes them.
      const [writer, viewer] = [await openAs(''), await openAs('')]
      expect(await add(writer, 'fatal')).toBe(false)
      await expect(viewer.locator('#entries')).toHaveText('fatal', EVENTUALLY)
    }, 120_000)
  }),
)
