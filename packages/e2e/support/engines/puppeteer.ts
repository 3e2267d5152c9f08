// Chromium and Firefox. Playwright can drive only its own patched Firefox, so both go through Puppeteer.
import { launch, type Browser, type ElementHandle, type KeyInput, type Page } from 'puppeteer-core'
import { findChromium } from '../../../tooling/chromium.js'
import { findOnPath, type BrowserDriver, type Engine, type WindowDriver } from './driver.js'

const LAUNCH_TIMEOUT = 100_000

const driveWindow = (page: Page): WindowDriver => ({
  goto: (url) => page.goto(url),
  reload: () => page.reload(),
  evaluate: (expression) => page.evaluate(expression),
  click: (selector) => page.click(selector),
  type: (text) => page.keyboard.type(text),
  async press(keys) {
    for (const key of keys) await page.keyboard.down(key as KeyInput)
    for (const key of [...keys].reverse()) await page.keyboard.up(key as KeyInput)
  },
  async upload(selector, paths) {
    const input = (await page.$(selector)) as ElementHandle<HTMLInputElement>
    await input.uploadFile(...paths)
  },
  bringToFront: () => page.bringToFront(),
  close: () => page.close({ runBeforeUnload: true }),
  onLeavePrompt: (mayLeave) =>
    page.on('dialog', (dialog) => void (mayLeave() ? dialog.accept() : dialog.dismiss())),
})

const driveBrowser = (browser: Browser): BrowserDriver => ({
  async newProfile() {
    const context = await browser.createBrowserContext()
    return {
      newWindow: async () => driveWindow(await context.newPage({ type: 'window' })),
      close: () => context.close(),
    }
  },
  close: () => browser.close(),
})

export const chromium: Engine = {
  name: 'Chromium',
  debianPackages: 'chromium',
  isInstalled: () => !!findChromium(),
  launch: async (proxyPort) =>
    driveBrowser(
      await launch({
        executablePath: findChromium(),
        // Chromium's sandbox does not start as root. Playwright runs without it too.
        args: ['--no-sandbox', `--proxy-server=127.0.0.1:${proxyPort}`],
        timeout: LAUNCH_TIMEOUT,
      }),
    ),
}

const findFirefox = () => findOnPath('firefox-esr', 'firefox')

const offlinePrefs = (proxyPort: number) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.trr.mode': 5,
  'network.dns.disablePrefetch': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
})

export const firefox: Engine = {
  name: 'Firefox',
  debianPackages: 'firefox-esr',
  isInstalled: () => !!findFirefox(),
  launch: async (proxyPort) =>
    driveBrowser(
      await launch({
        browser: 'firefox',
        executablePath: findFirefox(),
        extraPrefsFirefox: offlinePrefs(proxyPort),
        timeout: LAUNCH_TIMEOUT,
      }),
    ),
}
