import type { Browser, Page } from '@playwright/test'
import type { Report } from './report.js'
import type { Site } from './site.js'

/** The browser, server and report that the benchmark cases share. */
export interface Bench {
  browser: Browser
  site: Site
  report: Report
}

export interface Sample {
  script: number
  layout: number
  click: number
  clickToLayout: number
  bytes: number
}

/** The data behind a table, which knows what the table should read. */
interface Rows {
  expected(): string
}

export const painted = (page: Page): Promise<unknown> =>
  page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))')

/** Loads a page, and returns the script time of its start-up. */
export async function load(page: Page, url: string): Promise<number> {
  await page.goto(url)
  // With a time limit, so that a page that never starts fails the run.
  await page.waitForFunction('window.hasStarted')
  await painted(page)
  return page.evaluate<number>('startUp')
}

export async function openTab(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage()
  page.on('pageerror', (error) => {
    throw error
  })
  await load(page, url)
  return page
}

export async function checkTable(page: Page, rows: Rows): Promise<void> {
  if ((await page.evaluate('readTable()')) !== rows.expected())
    throw new Error(`The table at ${page.url()} is wrong.`)
}

/** Times one change, checks the DOM, and lets the frame be painted before the next library's turn. */
export async function sample(page: Page, rows: Rows, change: string): Promise<Sample> {
  const taken = await page.evaluate<Sample>(`measure('${change}')`)
  await checkTable(page, rows)
  await painted(page)
  return taken
}

/** Live JavaScript heap in bytes, and live DOM nodes. */
export async function memoryOf(page: Page): Promise<{ heap: number; nodes: number }> {
  const devtools = await page.context().newCDPSession(page)
  for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage')
  const { usedSize } = await devtools.send('Runtime.getHeapUsage')
  const { nodes } = await devtools.send('Memory.getDOMCounters')
  await devtools.detach()
  return { heap: usedSize, nodes }
}
