import { expect as playwrightExpect, type Browser, type BrowserContext, type Page } from '@playwright/test'
import { component, html, type ComponentClass, type View } from 'livue/server'
import { test as base } from 'vitest'
import { launchChromium } from '../../tooling/chromium.js'
import { startSite, type SiteOptions } from './site.js'

export const expect = playwrightExpect.configure({ timeout: 12_000 })

export interface OpenOptions extends SiteOptions {
  path?: string
  /** Runs before the page is loaded. */
  before?(page: Page): unknown
  /** With false, `open` returns once the page begins to arrive. */
  started?: boolean
}

type Opened = Awaited<ReturnType<typeof startSite>> & {
  page: Page
  /** The bodies sent to `/livue/update`. */
  requests: { updates: Record<string, unknown>[] }[]
}

/** Holds matching requests in the browser until the test releases them. */
export async function gate(page: Page, pattern = '**/livue/update') {
  const waiting: (() => void)[] = []
  let isOpen = false
  await page.route(pattern, async (route) => {
    if (!isOpen) await new Promise<void>((resolve) => waiting.push(resolve))
    await route.fallback()
  })
  return {
    held: (count = 1) => expect.poll(() => waiting.length).toBe(count),
    releaseOne: () => waiting.shift()?.(),
    open() {
      isOpen = true
      for (const release of waiting.splice(0)) release()
    },
  }
}

export const whenStarted = (page: Page) => page.waitForFunction(() => 'livueStarted' in window)

/**
 * `open(Class)` or `open(view, { components })` serves a page and loads it in Chromium.
 * `logged` has the console's errors and warnings. A test fails if any are left in it, so take
 * the expected ones out: `logged.splice(0)`.
 */
export const test = base.extend<{
  browser: Browser
  tabs: BrowserContext
  logged: string[]
  open: (subject: ComponentClass | View | (() => View), options?: OpenOptions) => Promise<Opened>
}>({
  browser: [
    // oxlint-disable-next-line no-empty-pattern -- Vitest reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const browser = await launchChromium()
      await use(browser)
      await browser.close()
    },
    { scope: 'file' },
  ],
  // oxlint-disable-next-line no-empty-pattern
  logged: async ({}, use) => {
    const logged: string[] = []
    await use(logged)
    expect(logged).toEqual([])
  },
  tabs: async ({ browser, logged }, use) => {
    const context = await browser.newContext()
    context.setDefaultTimeout(20_000)
    context.on('weberror', (error) => logged.push(String(error.error())))
    context.on('console', (message) => /error|warning/.test(message.type()) && logged.push(message.text()))
    await context.addInitScript(`addEventListener('livue:started', () => { window.livueStarted = true })`)
    await use(context)
    await context.close()
  },
  open: async ({ tabs }, use) => {
    const sites: { close(): void }[] = []
    await use(async (subject, { path = '/', before, started = true, ...options } = {}) => {
      const Class =
        typeof subject === 'function' && subject.prototype ? (subject as ComponentClass) : undefined
      const view = Class ? html`${component(Class)}` : (subject as View)
      const site = await startSite(view, {
        ...options,
        components: { ...(Class && { subject: Class }), ...options.components },
      })
      sites.push(site)
      const page = await tabs.newPage()
      const requests: Opened['requests'] = []
      page.on(
        'request',
        (request) => request.url().endsWith('/livue/update') && requests.push(request.postDataJSON()),
      )
      await before?.(page)
      await page.goto(site.url + path, { waitUntil: 'commit' })
      if (started) await whenStarted(page)
      return { ...site, page, requests }
    })
    for (const page of tabs.pages()) await page.close()
    for (const site of sites) site.close()
  },
})
