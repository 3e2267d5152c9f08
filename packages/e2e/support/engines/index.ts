import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { component, html, type ComponentClass, type View } from 'livue/server'
import { beforeAll, describe, expect, test as base } from 'vitest'
import { NONCE, startSite, type SiteOptions } from '../site.js'
import type { BrowserDriver, Engine } from './driver.js'
import { startDroppingProxy } from './loopback.js'
import { EnginePage } from './page.js'
import { addProbe } from './probe.js'
import { chromium, firefox } from './puppeteer.js'
import { webkit } from './webkit.js'

export type { EnginePage }

/** No inline script or style without the nonce, no `eval`, and nothing from another origin. */
const STRICT_CSP = `default-src 'self'; script-src 'nonce-${NONCE}'; style-src 'self' 'nonce-${NONCE}'; object-src 'none'; base-uri 'none'`

export interface OpenOptions extends SiteOptions {
  path?: string
  /** With false, `open` does not wait for LiVue to start. */
  started?: boolean
}

type Opened = Awaited<ReturnType<typeof startSite>> & {
  page: EnginePage
  /** Opens another window on the site, with the same cookies and storage. */
  openWindow: (path?: string) => Promise<EnginePage>
}

interface Fixtures {
  /** The pages' errors, warnings and CSP violations. A test fails if any are left, so take out those it expects. */
  logged: string[]
  /** `open(Class)` or `open(view, { components })` serves a page and loads it. */
  open: (subject: ComponentClass | View | (() => View), options?: OpenOptions) => Promise<Opened>
}

const testIn = (getBrowser: () => BrowserDriver) =>
  base.extend<Fixtures>({
    // oxlint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
    logged: async ({}, use) => {
      const logged: string[] = []
      await use(logged)
      expect(logged).toEqual([])
    },
    open: async ({ logged }, use) => {
      const profile = await getBrowser().newProfile()
      const uploadFolder = await mkdtemp(join(tmpdir(), 'livue-uploads-'))
      const sites: { close(): void }[] = []
      await use(async (subject, { path = '/', started = true, ...options } = {}) => {
        const Class =
          typeof subject === 'function' && subject.prototype ? (subject as ComponentClass) : undefined
        const site = await startSite(Class ? html`${component(Class)}` : (subject as View), {
          csp: STRICT_CSP,
          ...options,
          components: { ...(Class && { subject: Class }), ...options.components },
          routes(app, livue) {
            addProbe(app, logged)
            options.routes?.(app, livue)
          },
        })
        sites.push(site)
        async function openWindow(at = path) {
          const page = new EnginePage(await profile.newWindow(), site.url, uploadFolder)
          await page.goto(at, { started })
          return page
        }
        return { ...site, page: await openWindow(), openWindow }
      })
      await profile.close().finally(() => sites.forEach((site) => site.close()))
      await rm(uploadFolder, { recursive: true })
    },
  })

export type EngineTest = ReturnType<typeof testIn>

/**
 * Defines the same tests for Chromium, Firefox and WebKit, under a strict CSP. An engine that is not
 * installed is skipped with a notice, or fails under CI. Vitest's `-t Firefox` runs only that one.
 * @example
 * inEachEngine((test) => {
 *   test('counts', async ({ open }) => {
 *     const { page } = await open(Counter)
 *     await page.click('button')
 *     await page.expectText('output', '1')
 *   })
 * })
 */
export function inEachEngine(defineTests: (test: EngineTest, engine: Engine['name']) => void): void {
  for (const engine of [chromium, firefox, webkit]) {
    const absence = engine.isInstalled()
      ? undefined
      : `${engine.name} is not installed. On Debian: apt-get install ${engine.debianPackages}`
    const isSkipped = !!absence && !process.env.CI
    if (isSkipped) process.stderr.write(`Skipping tests: ${absence}\n`)

    describe.skipIf(isSkipped)(engine.name, () => {
      let browser: BrowserDriver
      beforeAll(async () => {
        if (absence) throw new Error(absence)
        const proxy = await startDroppingProxy()
        browser = await engine.launch(proxy.port)
        return () => browser.close().finally(proxy.close)
      })
      defineTests(
        testIn(() => browser),
        engine.name,
      )
    })
  }
}
