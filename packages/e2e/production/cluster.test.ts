import { describeWithRedis } from '../../server/src/test-support/redis.js'
import { expect, test, whenStarted } from '../support/browser.js'
import { startCluster } from '../support/cluster/process.js'
import { forgetFailedRequests, listenForErrors, openTab } from '../support/cluster/tab.js'

async function openDesk(tabs) {
  const cluster = await startCluster()
  const page = await openTab(tabs, `${cluster.proxy.url}/desk`)
  await expect(page.locator('#weather')).toHaveText('Snow in Tromsø')
  const posts = () => cluster.proxy.passages.filter(({ body }) => body)
  return { ...cluster, page, posts, marked: page.locator('li', { hasText: 'marked' }) }
}

describeWithRedis('two processes behind a round-robin proxy', () => {
  test('share lazy loads, diffs, persisted values, uploads and sessions', async ({ tabs }) => {
    const { page, proxy, posts, marked, effects } = await openDesk(tabs)
    expect([proxy.passages[0].server, posts()[0].server]).toEqual([0, 1])

    for (const row of [1, 2, 3, 4]) {
      await page.click('#mark')
      await expect(marked).toHaveText(`Row ${row} marked`)
    }
    const marks = posts().slice(1)
    expect(marks.map(({ server }) => server)).toEqual([0, 1, 0, 1])
    for (const { replyBytes } of marks) expect(replyBytes).toBeLessThan(proxy.passages[0].replyBytes / 8)
    await expect(page.locator('li')).toHaveCount(500)
    await expect(page.locator('#total')).toHaveText('42')
    expect(effects().toSorted()).toEqual(['mark 1', 'mark 2', 'mark 3', 'mark 4', 'total'])

    await page.setInputFiles('input', {
      name: 'résumé 履歴書.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('olá'),
    })
    await expect(page.locator('#chosen')).toHaveText('résumé 履歴書.txt')
    // Twice, so that the process that did not receive the file reads it too.
    for (const _ of [0, 1]) await page.evaluate(`LiVue.first().set('read', ''), LiVue.first().call('open')`)
    await expect(page.locator('#read')).toHaveText('résumé 履歴書.txt: 4 olá')

    await page.click('#darken')
    await expect(page.locator('#theme')).toHaveText('dark')
    const writer = posts().at(-1).server
    await page.reload()
    await whenStarted(page)
    expect(proxy.passages.findLast(({ path }) => path === '/desk').server).not.toBe(writer)
    await expect(page.locator('#theme')).toHaveText('dark')
  })

  test('run a route once when its attempts reach both at the same time', async () => {
    const { proxy, effects } = await startCluster()
    const headers = { 'Idempotency-Key': crypto.randomUUID() }
    const attempts = Array.from({ length: 6 }, () => fetch(`${proxy.url}/sale`, { method: 'POST', headers }))
    expect((await Promise.all(attempts)).map(({ status }) => status)).toEqual(Array(6).fill(200))
    await expect.poll(effects).toEqual(['sale'])
  })

  test('refuse actions while Redis is away, without retries, and recover when it is back', async ({
    tabs,
    logged,
  }) => {
    const { page, redis, posts, marked, effects } = await openDesk(tabs)
    const mark = () =>
      page.evaluate(
        `LiVue.first().call('mark').then(() => 'done', (error) => error.status + ' ' + error.message)`,
      )
    await listenForErrors(page)
    await redis.stop()
    const before = posts().length
    for (const _ of [0, 1]) expect(await mark()).toMatch(/^503 .*store \(Redis\) is not available/)
    expect([posts().length - before, effects()]).toEqual([2, ['total']])

    await redis.start()
    const answers = []
    await expect.poll(async () => (answers.push(await mark()), answers.slice(-2))).toEqual(['done', 'done'])
    const count = answers.filter((answer) => answer === 'done').length
    await expect(marked).toHaveText(`Row ${count} marked`)
    expect(effects().filter((effect) => effect !== 'total')).toHaveLength(count)
    forgetFailedRequests(logged)
  })

  test('tell the user that the outcome is unknown when one dies in an action, and do not run it again', async ({
    tabs,
    logged,
  }) => {
    const { page, processes, posts, marked, effects } = await openDesk(tabs)
    await page.click('#pay')
    await expect.poll(effects).toContain('pay')
    await processes[posts().at(-1).server].kill()

    // The survivor waits for the dead process's lease to end.
    await expect(page.locator('[data-livue-notice]')).toContainText('may or may not have taken effect', {
      timeout: 40_000,
    })
    await page.click('#mark')
    await expect(marked).toHaveText('Row 1 marked')
    expect(effects().toSorted()).toEqual(['mark 1', 'pay', 'total'])
    forgetFailedRequests(logged)
    expect(logged.splice(0)).toEqual([expect.stringContaining('may or may not')])
  })
})
