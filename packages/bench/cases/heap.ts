import { round } from '../report.js'
import { checkTable, memoryOf, openTab, type Bench } from '../tab.js'

/** The heap counts as flat if it grows by less than this factor in the second half, when the caches are full. */
export const FLAT = 1.05

export async function heap({ browser, site, report }: Bench): Promise<void> {
  for (const [peer, name] of [
    ['livue', 'split views'],
    ['plain', 'plain HTML'],
  ] as const) {
    const [table, other] = [site.table(peer, 50), site.table(peer, 50)]
    const page = await openTab(browser, table.url)
    const half = async (): Promise<Awaited<ReturnType<typeof memoryOf>>> => {
      await page.evaluate(`(async () => {
        window.isSameDocument ??= 0
        for (let n = 0; n < 1000; n++) await measure(['change', 'swap', 'tenth', 'replace'][n % 4])
        for (let n = 0; n < 100; n++) await LiVue.navigate(n % 2 ? '${table.url}' : '${other.url}')
        isSameDocument++
      })()`)
      await checkTable(page, table.rows)
      return memoryOf(page)
    }
    await half()
    const [middle, end] = [await half(), await half()]
    if ((await page.evaluate('isSameDocument')) !== 3)
      throw new Error('A visit became a page load, which would hide a leak.')
    await page.close()
    report.goals.push({
      measure: `Browser heap after 3,000 updates and 300 visits, against 2,000 and 200: ${name}`,
      value: end.heap / middle.heap,
      bound: FLAT,
      unit: '×',
      detail: `${round(middle.heap / 1e6)} to ${round(end.heap / 1e6)} MB; ${middle.nodes} to ${end.nodes} nodes`,
    })
  }
}
