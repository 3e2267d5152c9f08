import type { Page } from '@playwright/test'

export const NOTICE = '[data-livue-notice]'
export const UPDATE = '**/livue/update'

/** Whether the file with the notices has arrived. A test must wait for it before it cuts the network. */
export const HAS_SAFEGUARDS = `performance.getEntriesByType('resource').some(({ name }) => name.includes('safeguards'))`

export const whenGuarded = (page: Page) => page.waitForFunction(HAS_SAFEGUARDS)

/** Takes the failures that a test has caused out of the log, and leaves anything else. */
export function forgetFailures(logged: string[]): void {
  logged.push(
    ...logged.splice(0).filter((line) => !/^(Failed to load resource|\[LiVue\].* LiVueError)/.test(line)),
  )
}
