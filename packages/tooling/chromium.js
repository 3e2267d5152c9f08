import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** The browser named by CHROMIUM_PATH, else one on PATH, else Playwright's own. */
export function findChromium() {
  const chosen = process.env.CHROMIUM_PATH
  if (chosen && !existsSync(chosen)) {
    throw new Error(
      `CHROMIUM_PATH is "${chosen}", but no such file exists. Correct it, or unset it to search PATH.`,
    )
  }
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  return chosen || [...onPath, chromium.executablePath()].find((path) => existsSync(path))
}

/** @param {string[]} [args] */
export function launchChromium(args = []) {
  const executablePath = findChromium()
  if (!executablePath)
    throw new Error('No Chromium was found. Run `npm test` to install one, or set CHROMIUM_PATH.')
  return chromium.launch({ executablePath, args })
}
