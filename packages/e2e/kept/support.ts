import type { Page } from '@playwright/test'

export const NOTICE = '[data-livue-notice]'
export const UPDATE = '**/livue/update'

/** Whether the two files for notices have arrived. A test must wait for them before it cuts the network. */
export const HAS_SAFEGUARDS = `['safeguards', 'sync-timer'].every((part) => performance.getEntriesByType('resource').some(({ name }) => name.includes(part)))`

export const whenGuarded = (page: Page) => page.waitForFunction(HAS_SAFEGUARDS)

/** Takes the failures that a test has caused out of the log, and leaves anything else. */
export function forgetFailures(logged: string[]): void {
  logged.push(
    ...logged.splice(0).filter((line) => !/^(Failed to load resource|\[LiVue\].* LiVueError)/.test(line)),
  )
}
