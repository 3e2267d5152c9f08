import type { BrowserContext, Page } from '@playwright/test'
import { whenStarted } from '../browser.js'

export async function openTab(tabs: BrowserContext, url: string): Promise<Page> {
  const page = await tabs.newPage()
  await page.goto(url)
  await whenStarted(page)
  return page
}

/** Returns a function that reads the error codes passed to `LiVue.onError` so far. */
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

/** Chromium logs every failed request to the console, even one that the page handles. */
export function forgetFailedRequests(logged: string[]): void {
  logged.push(...logged.splice(0).filter((line) => !line.startsWith('Failed to load resource')))
}
