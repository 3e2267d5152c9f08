import type { Page } from '@playwright/test'
import { expect } from '../support/browser.js'

export const NOTICE = '[data-livue-notice]'
export const UPDATE = '**/livue/update'

/** Whether the file for notices has arrived. A test must wait for it before it cuts the network. */
export const HAS_SAFEGUARDS = `performance.getEntriesByType('resource').some(({ name }) => name.includes('safeguards'))`

// Not `waitForFunction`, whose second look at a string needs `unsafe-eval`.
export const whenGuarded = (page: Page) => expect.poll(() => page.evaluate(HAS_SAFEGUARDS)).toBe(true)

/** Takes the failures that a test has caused out of the log, and leaves anything else. */
export function forgetFailures(logged: string[]): void {
  logged.push(
    ...logged.splice(0).filter((line) => !/^(Failed to load resource|\[LiVue\].* LiVueError)/.test(line)),
  )
}
