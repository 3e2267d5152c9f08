import { createHash } from 'node:crypto'
import { describeWithRedis } from '../../server/src/test-support/redis.js'
import { expect, test } from '../support/browser.js'
import { startCluster } from '../support/cluster/process.js'
import { FAULTS, type Passage } from '../support/cluster/proxy.js'
import { forgetFailedRequests, listenForErrors, openTab } from '../support/cluster/tab.js'

const SEED = process.env.FAULT_SEED ?? '1'
const TILLS = 12
const SALES_EACH = 90
const TEXT = 'The quick brown fox, café 東京 🙂 jumps over the lazy dog.'

/** Decided by the request's first sale and its attempt, so that a seed does not depend on the order of arrival. */
function seededFaults() {
  const attempts = new Map<string, number>()
  return ({ headers, body }: Passage) => {
    const id = String(headers['idempotency-key'])
    const attempt = attempts.get(id) ?? 0
    attempts.set(id, attempt + 1)
    const subject = (/sale \d+\.\d+/.exec(body) ?? /"diffs":\{"note.*?\}/.exec(body))?.[0]
    const roll = createHash('sha256').update(`${SEED} ${subject} ${attempt}`).digest().readUInt16BE()
    // Fewer in a row than the browser's retries. `retry.test.ts` has what happens beyond them.
    return attempt < 3 ? FAULTS[roll % (FAULTS.length * 3)] : undefined
  }
}

describeWithRedis('through a proxy that loses, delays and refuses a third of the requests', () => {
  test(
    'each of 1,080 actions takes effect once, and nothing typed is lost',
    { timeout: 240_000 },
    async ({ tabs, logged }) => {
      const { proxy, effects } = await startCluster()
      const page = await openTab(tabs, `${proxy.url}/tills`)
      const errors = await listenForErrors(page)
      proxy.faultFor = seededFaults()

      const selling = page.evaluate(
        (each) =>
          Promise.all(
            LiVue.all().map(async (till, index) => {
              const results = []
              for (let sale = 0; sale < each; sale += 1) {
                // Tills drift apart, so that some requests are shared and others go alone.
                await new Promise((resolve) => setTimeout(resolve, (index * 7 + sale * 13) % 40))
                results.push(till.call('ring', `sale ${index}.${sale}`))
                // Every third call queues behind the one before.
                if (sale % 3) await results.at(-1)
              }
              return Promise.all(results)
            }),
          ),
        SALES_EACH,
      )
      const typedIn = [0, 5, 11]
      for (const index of typedIn)
        await page.locator('input').nth(index).pressSequentially(TEXT, { delay: 40 })

      const counts = Array.from({ length: SALES_EACH }, (_, sale) => sale + 1)
      expect(await selling).toEqual(Array(TILLS).fill(counts))
      await expect(page.locator('output')).toHaveText(Array(TILLS).fill(`${SALES_EACH}`))
      for (const index of typedIn) {
        await expect(page.locator('input').nth(index)).toHaveValue(TEXT)
        await expect(page.locator('q').nth(index)).toHaveText(TEXT)
      }
      await expect(page.locator('i')).toHaveCount(0)

      const sales = Array.from({ length: TILLS }, (_, till) =>
        counts.map((count) => `sale ${till}.${count - 1}`),
      ).flat()
      expect(effects().toSorted()).toEqual(sales.toSorted())
      expect(await errors()).toEqual([])
      for (const fault of FAULTS)
        expect(proxy.passages.filter((passage) => passage.fault === fault).length, fault).toBeGreaterThan(5)
      forgetFailedRequests(logged)
    },
  )
})
