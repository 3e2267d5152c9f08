import { describe } from 'vitest'
import { describeWithRedis, redisForTest } from '../../server/src/test-support/redis.js'
import { expect as expectSoon, test } from '../support/browser.js'
import { dialogsOf, forgetFailedRequests, listenForErrors, openTab } from '../support/cluster/tab.js'
import { startApplication } from '../support/restarts/application.js'
import { NGINX_SITES, describeWithNginx, startNginx } from '../support/restarts/nginx.js'

const expect = expectSoon.configure({ timeout: 40_000 })
const SLOW = { timeout: 120_000 }
const UNKNOWN = 'request.outcome-unknown'

async function openShop(tabs, site?: string, store?: string) {
  const application = await startApplication(store)
  const page = await openTab(tabs, site ? await startNginx(site, application.port) : application.url)
  const [codes, dialogs] = [await listenForErrors(page), dialogsOf(page)]
  await page.click('#feed')
  await expect(page.locator('#feed')).toHaveText(application.pid())
  return { application, page, alarms: async () => [...(await codes()), ...dialogs] }
}

/** Clicks an action and a write while no process is listening, and expects that nobody notices. */
async function expectQuietRestart({ application, page, alarms }, signal: NodeJS.Signals) {
  await application.stop(signal)
  for (const [button, path] of [
    ['#buy', '**/livue/update'],
    ['#save', '**/save'],
  ])
    await Promise.all([page.waitForResponse(path), page.click(button)])
  await application.start()
  await expect(page.locator('#buy, #save, #feed')).toHaveText(['1', 'saved', application.pid()])
  expect(application.effects.toSorted()).toEqual(['buy', 'save'])
  expect(await alarms()).toEqual([])
}

describeWithNginx('behind nginx', () => {
  describe.for(Object.keys(NGINX_SITES))('with %s', (name) => {
    test(
      'a kill leaves an action and a begun write unknown, and a feed reopens',
      SLOW,
      async ({ tabs, logged }) => {
        const { application, page, alarms } = await openShop(tabs, NGINX_SITES[name])
        await page.click('#import')
        await expect(page.locator('#save')).toHaveText('importing')
        await page.click('#pay')
        await expect.poll(() => application.effects).toEqual(['import', 'pay'])
        await application.stop('SIGKILL')
        await application.start()
        await expect.poll(alarms).toEqual([UNKNOWN, UNKNOWN])
        await expect(page.locator('#feed')).toHaveText(application.pid())
        expect(application.effects).toEqual(['import', 'pay'])
        // The page's own calls reject too.
        logged.splice(0)
      },
    )

    test('a restart with the memory store alarms nobody', SLOW, async ({ tabs, logged }) => {
      await expectQuietRestart(await openShop(tabs, NGINX_SITES[name]), 'SIGTERM')
      forgetFailedRequests(logged)
    })

    describeWithRedis('and Redis', () => {
      test('a restart alarms nobody', SLOW, async ({ tabs, logged }) => {
        await expectQuietRestart(
          await openShop(tabs, NGINX_SITES[name], (await redisForTest()).url),
          'SIGTERM',
        )
        forgetFailedRequests(logged)
      })
    })
  })

  test(
    "the manual's configuration spares the memory store even a crash between clicks",
    SLOW,
    async ({ tabs, logged }) => {
      await expectQuietRestart(await openShop(tabs, NGINX_SITES["the manual's configuration"]), 'SIGKILL')
      forgetFailedRequests(logged)
    },
  )

  test('a page with no component keeps its write across a restart', SLOW, async ({ tabs, logged }) => {
    const application = await startApplication()
    const url = await startNginx(NGINX_SITES["Debian's defaults"], application.port)
    const page = await openTab(tabs, `${url}/plain`)
    await application.stop('SIGTERM')
    // The first request needs a part of the runtime, which cannot load either.
    await Promise.all([page.waitForResponse((response) => response.status() === 502), page.click('button')])
    await application.start()
    await expect(page.locator('button')).toHaveText('saved')

    await application.stop('SIGTERM')
    await Promise.all([page.waitForResponse('**/livue/ready'), page.click('button')])
    await application.start()
    await expect.poll(() => application.effects).toEqual(['save', 'save'])
    forgetFailedRequests(logged)
  })

  test('plain HTTP on another port works, or the refusal names the setting', SLOW, async () => {
    const { port } = await startApplication()
    const [byDefault, byManual] = await Promise.all(
      Object.values(NGINX_SITES).map(async (site) => {
        const url = await startNginx(site, port)
        return fetch(`${url}/save`, { method: 'POST', headers: { Origin: url } })
      }),
    )
    expect(await byDefault.json()).toMatchObject({
      status: 403,
      error: expect.stringContaining('X-Forwarded-Host'),
    })
    expect(byManual.status).toBe(200)
  })
})

test('a click that is refused during shutdown runs at the next process', SLOW, async ({ tabs, logged }) => {
  const { application, page, alarms } = await openShop(tabs)
  await application.stop('SIGKILL')
  const json = { status: 503, code: 'request.closing' }
  await page.route('**/livue/update', (route) => route.fulfill({ status: 503, json }), { times: 1 })
  await Promise.all([
    page.waitForEvent('requestfailed', (sent) => sent.url().endsWith('/ready')),
    page.click('#buy'),
  ])
  await application.start()
  await expect(page.locator('#buy')).toHaveText('1')
  expect([application.effects, await alarms()]).toEqual([['buy'], []])
  forgetFailedRequests(logged)
})
