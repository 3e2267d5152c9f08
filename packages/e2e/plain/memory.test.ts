import { laravel, mounted } from './laravel.js'
import { expect, test } from './support.js'

test(
  'markup that never repeats leaves the heap flat once the caches are full',
  { timeout: 120_000 },
  async ({ openPlain }) => {
    let count = 0
    const row = () =>
      `<li :title="'row ${++count} ${'x'.repeat(200)}'" @click="go(${count})"><b>{{ ${count} }}</b></li>`
    const view = () =>
      `<ul>${Array.from({ length: 200 }, row).join('')}${mounted('child', `<li key="${count}" x-data="{ n: ${count} }"></li>`)}</ul>`
    const { page } = await openPlain(
      mounted('list', view()),
      laravel(() => ({ html: view() })),
    )
    const devtools = await page.context().newCDPSession(page)
    const heapAfter = async (updates: number) => {
      await page.evaluate(
        `(async () => { for (let n = 0; n < ${updates}; n++) await LiVue.first().call('go') })()`,
      )
      // The engine keeps compiled code of its own until several collections have passed over it.
      for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage')
      return (await devtools.send('Runtime.getHeapUsage')).usedSize
    }
    const full = await heapAfter(20)
    // These 12,000 rows are 3 MB as text alone.
    expect((await heapAfter(60)) - full).toBeLessThan(1_500_000)
    await expect(page.locator('b').last()).toHaveText(String(count))
    expect(await page.evaluate('LiVue.all().length')).toBe(2)
  },
)
