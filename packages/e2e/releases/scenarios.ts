import { text as readText } from 'node:stream/consumers'
import { expect as playwrightExpect, type Page } from '@playwright/test'

const expect = playwrightExpect.configure({ timeout: 12_000 })

export interface Tab {
  page: Page
  /** The server handles the next update, but the browser gets a gateway's 502 in place of the reply. */
  loseNextReply(): void
}

/** What a user does, and the text that shows once it has taken effect. */
type Step = [act: (tab: Tab) => Promise<unknown>, shows: string | RegExp]

export interface Scenario {
  path: string
  steps: Step[]
}

const click =
  (name: string) =>
  ({ page }: Tab): Promise<void> =>
    page.getByText(name, { exact: true }).and(page.locator('button, a')).first().click()

const typeName = ({ page }: Tab): Promise<void> => page.getByLabel('Name').fill('Ada <b>')

async function download(tab: Tab): Promise<void> {
  const [file] = await Promise.all([tab.page.waitForEvent('download'), click('Report')(tab)])
  expect(file.suggestedFilename()).toBe('report.csv')
  expect(await readText(await file.createReadStream())).toBe('a,b\n1,2\n')
}

async function saveOverLostReply(tab: Tab): Promise<void> {
  await typeName(tab)
  tab.loseNextReply()
  await click('Save')(tab)
}

const chooseFile = ({ page }: Tab): Promise<void> =>
  page
    .getByLabel('File')
    .setInputFiles({ name: 'note.txt', mimeType: 'text/plain', buffer: Buffer.from('uploaded text') })

/** Recordings refer to these by name and by step, so add scenarios and leave the existing ones as they are. */
export const SCENARIOS: Record<string, Scenario> = {
  'writes, calls, validation and batches': {
    path: '/profile',
    steps: [
      [click('Save'), 'required'],
      [(tab) => typeName(tab).then(() => click('Save')(tab)), 'Ada <b> saved 1 times'],
      [click('Shift twice'), '1970-01-04'],
      [click('Announce'), /Heard Ada <b>\s*Heard Ada <b>/],
    ],
  },
  retries: { path: '/profile', steps: [[saveOverLostReply, 'saved 1 times']] },
  children: {
    path: '/booking',
    steps: [
      [click('A week'), '7 nights'],
      [click('Toggle'), /Costs 560\s*Heard nobody/],
      [click('Toggle'), /Costs 560\s*Toggle/],
    ],
  },
  'lists with held chunks': {
    path: '/rows',
    steps: [
      [click('Row 50'), 'Row 50 is marked'],
      [click('Grow'), '200 rows'],
      [click('Row 190'), 'Row 190 is marked'],
      [click('Shrink'), '12 rows'],
    ],
  },
  'lazy components': {
    path: '/shelves',
    steps: [
      [async () => {}, /top shelf is open.*bottom shelf is open/s],
      [click('Row 3'), 'Row 3 is marked'],
    ],
  },
  fragments: { path: '/poll', steps: [[click('Vote'), /Began with 0\s*1 votes/]] },
  uploads: {
    path: '/files',
    steps: [
      [chooseFile, 'Chose note.txt'],
      [click('Read'), 'Read uploaded text'],
      [(tab) => click('Remove')(tab).then(() => click('Read')(tab)), 'Read no file'],
    ],
  },
  downloads: { path: '/files', steps: [[download, 'Report']] },
  streams: { path: '/echo', steps: [[click('Repeat'), 'Is done']] },
  'the address': {
    path: '/notebook?page=3',
    steps: [
      [click('Turn'), 'Page 4'],
      [({ page }) => page.waitForURL(/page=4/).then(() => page.goBack()), 'Page 3'],
    ],
  },
  'the session and navigation': {
    path: '/notebook',
    steps: [
      [click('Write'), 'Page 1 is written'],
      [click('Leave'), 'Page 9 is written'],
      [click('Rows'), '120 rows'],
      [click('Row 7'), 'Row 7 is marked'],
    ],
  },
  'routes and magics': {
    path: '/magics',
    steps: [
      [click('Double'), 'Count 2'],
      [click('Log'), /Logged 2\s*40 rows/],
      [click('Row 5'), 'Row 5 is marked'],
    ],
  },
}

/** Opens a scenario's page and takes its steps. Returns the text on show after each. */
export async function play({ path, steps }: Scenario, origin: string, tab: Tab): Promise<string[]> {
  const { page } = tab
  await page.addInitScript(`addEventListener('livue:started', () => { window.livueStarted = true })`)
  await page.goto(origin + path)
  const shown: string[] = []
  for (const [act, shows] of steps) {
    // A step may have loaded a new page, whose first paint shows before its runtime has started.
    await page.waitForFunction('window.livueStarted')
    await act(tab)
    await expect(page.locator('body')).toContainText(shows, { useInnerText: true })
    shown.push((await page.locator('body').innerText()).replace(/\s+/g, ' '))
  }
  return shown
}
