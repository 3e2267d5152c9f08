import { gzipSync } from 'node:zlib'
import type { Browser, Page } from '@playwright/test'
import { checkTable, load, painted, sample, type Sample } from '../tab.js'
import { CHANGES, type OrderChange, type Orders } from './orders.js'
import { PROBE, type Library, type OrderSite } from './site.js'

/** Where and how the libraries run. */
export interface Setting {
  browser: Browser
  site: OrderSite
  isThrottled?: boolean
}

/** How many turns a library gets. The first `warmUp` are not kept. */
export interface Turns {
  warmUp: number
  kept: number
}

interface Tab {
  library: Library
  orders: Orders
  page: Page
}

const [CPU_SLOWDOWN, LATENCY_MS, BYTES_A_SECOND] = [4, 150, 1_600_000 / 8]

/** A tab with an empty cache. */
async function newTab({ browser, isThrottled }: Setting): Promise<Page> {
  const page = await browser.newPage()
  page.on('pageerror', (error) => {
    throw error
  })
  await page.addInitScript(PROBE)
  if (isThrottled) await throttle(page)
  return page
}

async function throttle(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: LATENCY_MS,
    downloadThroughput: BYTES_A_SECOND,
    uploadThroughput: BYTES_A_SECOND,
  })
}

/** Chromium slows a tab with a thread that spins, so only the tab whose turn it is may have one. */
async function inItsTurn<Result>(
  { isThrottled }: Setting,
  page: Page,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!isThrottled) return work()
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN })
  const result = await work()
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 })
  await devtools.detach()
  return result
}

async function openTabs(setting: Setting, libraries: Library[]): Promise<Tab[]> {
  const tabs: Tab[] = []
  for (const library of libraries) {
    const { orders, url } = setting.site.table(library)
    const page = await newTab(setting)
    await load(page, url)
    tabs.push({ library, orders, page })
  }
  return tabs
}

/** Gives each item its turns. The order rotates, so that none always follows the same one. */
async function rotate<Item, Result>(
  items: Item[],
  turnsOf: (item: Item) => Turns,
  take: (item: Item, turn: number) => Promise<Result>,
): Promise<Result[][]> {
  const results = items.map((): Result[] => [])
  const last = Math.max(...items.map(turnsOf).map(({ warmUp, kept }) => warmUp + kept))
  for (let turn = 0; turn < last; turn++) {
    for (let step = 0; step < items.length; step++) {
      const index = (turn + step) % items.length
      const { warmUp, kept } = turnsOf(items[index] as Item)
      if (turn >= warmUp + kept) continue
      const result = await take(items[index] as Item, turn)
      if (turn >= warmUp) results[index]?.push(result)
    }
  }
  return results
}

export type UpdateSamples = (change: OrderChange, library: Library, kind: keyof Sample) => number[]

export async function measureUpdates(
  setting: Setting,
  libraries: Library[],
  turnsOf: (library: Library) => Turns,
): Promise<UpdateSamples> {
  const tabs = await openTabs(setting, libraries)
  const taken = new Map<OrderChange, Sample[][]>()
  for (const change of Object.keys(CHANGES) as OrderChange[]) {
    const take = ({ page, orders }: Tab): Promise<Sample> =>
      inItsTurn(setting, page, () => sample(page, orders, change))
    taken.set(change, await rotate(tabs, ({ library }) => turnsOf(library), take))
  }
  for (const { page } of tabs) await page.close()
  return (change, library, kind) =>
    taken.get(change)?.[libraries.indexOf(library)]?.map((one) => one[kind]) ?? []
}

/** For each library, the script times of ticking one more checkbox. */
export async function measureTicks(
  setting: Setting,
  libraries: Library[],
  turns: Turns,
): Promise<number[][]> {
  const tabs = await openTabs(setting, libraries)
  const times = await rotate(
    tabs,
    () => turns,
    async ({ page }, turn) => {
      const time = await page.evaluate<number>(`tick(${(turn * 389) % 1000})`)
      await painted(page)
      return time
    },
  )
  for (const { page } of tabs) await page.close()
  return times
}

export interface Visit {
  /** From the start of the navigation until the start-up script has ended. */
  started: number
  /** And until the next frame is done too, when the whole table shows and can take a click. */
  interactive: number
  gzippedPage: number
}

/** For each library, first visits: nothing is cached. */
export function measureVisits(setting: Setting, libraries: Library[], turns: Turns): Promise<Visit[][]> {
  return rotate(
    libraries.map((library) => setting.site.table(library)),
    () => turns,
    async ({ orders, url }) => {
      const page = await newTab(setting)
      const response = page.waitForResponse(url)
      await inItsTurn(setting, page, () => load(page, url))
      await checkTable(page, orders)
      const gzippedPage = gzipSync(await (await response).body()).length
      const started = await page.evaluate<number>('startedAt')
      const interactive = await page.evaluate<number>('interactiveAt')
      await page.close()
      return { started, interactive, gzippedPage }
    },
  )
}
