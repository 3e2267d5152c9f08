import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { afterAll, beforeAll } from 'vitest'

/** Runs the playground as `npm start` does, on a database of its own, for the tests of one file. */
export function usePlayground() {
  const data = mkdtempSync(join(tmpdir(), 'livue-playground-'))
  let stop = async () => {}
  const playground = {
    url: '',
    async restart() {
      await stop()
      const child = spawn(process.execPath, ['--import', 'tsx', 'playground/server.ts'], {
        cwd: fileURLToPath(new URL('../../..', import.meta.url)),
        env: {
          ...process.env,
          PLAYGROUND_DATA: data,
          PORT: playground.url ? new URL(playground.url).port : '0',
        },
        stdio: ['ignore', 'pipe', 'inherit'],
      })
      const exited = once(child, 'exit')
      stop = async () => {
        child.kill()
        await exited
      }
      const [printed] = await Promise.race([once(child.stdout, 'data'), exited])
      playground.url = new URL(/http\S+/.exec(String(printed))?.[0] ?? 'The playground did not start.').origin
    },
  }
  beforeAll(() => playground.restart())
  afterAll(async () => {
    await stop()
    rmSync(data, { recursive: true })
  })
  return playground
}

/** What axe finds serious, in light and at desktop width, then in dark and at phone width. */
export async function barriersOn(page: Page) {
  const found: string[] = []
  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 360],
  ] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    await page.setViewportSize({ width, height: 800 })
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze()
    for (const { id, impact, nodes } of violations) {
      if (impact === 'serious' || impact === 'critical')
        found.push(`${colorScheme}: ${id} at ${nodes[0]?.html}`)
    }
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
      found.push(`wider than ${width}`)
  }
  return found
}
