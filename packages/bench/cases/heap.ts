import { round, type Report } from '../report.js'
import { checkTable, memoryOf, openTab, type Bench } from '../tab.js'

/** The heap counts as flat if it grows by less than this factor in the last third, when the caches are full. */
export const FLAT = 1.05

async function growthOf(
  { browser, site }: Bench,
  peer: 'livue' | 'plain',
  name: string,
): Promise<Report['goals'][0]> {
  const [table, other] = [site.table(peer, 50), site.table(peer, 50)]
  const page = await openTab(browser, table.url)
  // Layout and paint take much of the time, and hold no JavaScript objects or DOM nodes.
  await page.evaluate(
    `const sheet = new CSSStyleSheet(); sheet.replaceSync('table { display: none }'); document.adoptedStyleSheets.push(sheet)`,
  )
  const runThird = async (): Promise<Awaited<ReturnType<typeof memoryOf>>> => {
    await page.evaluate(`(async () => {
      window.isSameDocument ??= 0
      for (let n = 0; n < 1000; n++) await measure(['change', 'swap', 'tenth', 'replace'][n % 4])
      for (let n = 0; n < 100; n++) await LiVue.navigate(n % 2 ? '${table.url}' : '${other.url}')
      isSameDocument++
    })()`)
    await checkTable(page, table.rows)
    return memoryOf(page)
  }
  await runThird()
  const [middle, end] = [await runThird(), await runThird()]
  if ((await page.evaluate('isSameDocument')) !== 3)
    throw new Error('A visit became a page load, which would hide a leak.')
  await page.close()
  return {
    measure: `Browser heap after 3,000 updates and 300 visits, against 2,000 and 200: ${name}`,
    value: end.heap / middle.heap,
    bound: FLAT,
    unit: '×',
    detail: `${round(middle.heap / 1e6)} to ${round(end.heap / 1e6)} MB; ${middle.nodes} to ${end.nodes} nodes`,
  }
}

/** Nothing is timed, and each tab has a process and a heap of its own, so the two run side by side. */
export async function heap(bench: Bench): Promise<void> {
  const goals = [growthOf(bench, 'livue', 'split views'), growthOf(bench, 'plain', 'plain HTML')]
  bench.report.goals.push(...(await Promise.all(goals)))
}
