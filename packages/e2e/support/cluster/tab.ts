import type { BrowserContext, Page } from '@playwright/test'
import { whenStarted } from '../browser.js'

export async function openTab(tabs: BrowserContext, url: string): Promise<Page> {
  const page = await tabs.newPage()
  await page.goto(url)
  await whenStarted(page)
  return page
}

/** Gives a way to read the codes that have reached `LiVue.onError`. */
export async function listenForErrors(page: Page): Promise<() => Promise<string[]>> {
  await page.evaluate(
    `window.codes = []; void LiVue.onError((error) => codes.push(error.code ?? String(error)))`,
  )
  return () => page.evaluate('codes')
}

/** The texts of the alerts and prompts that the page shows. Each is dismissed. */
export function dialogsOf(page: Page): string[] {
  const messages: string[] = []
  page.on('dialog', (dialog) => {
    messages.push(dialog.message())
    void dialog.dismiss()
  })
  return messages
}

/** Chromium logs each failed request, whatever the page makes of it. */
export function forgetFailedRequests(logged: string[]): void {
  logged.push(...logged.splice(0).filter((line) => !line.startsWith('Failed to load resource')))
}
