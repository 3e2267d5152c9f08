// npm run bench [-- case… --write]. With --write, each case's results go into docs/performance.md.
import { cpus } from 'node:os'
import { launchChromium } from '../tooling/chromium.js'
import { formatReport, type Report } from './report.js'
import { SIZE_LIMITS, gzippedSize } from './sizes.js'
import type { Bench } from './tab.js'
import { writeDocs } from './write-docs.js'

// Set before Vue is imported, so that Node loads Vue's production build.
process.env.NODE_ENV = 'production'
const { startSite } = await import('./site.js')

function sizes({ report }: Bench): void {
  for (const [file, limit] of Object.entries(SIZE_LIMITS)) {
    const measure =
      file === 'livue.js' ? 'Full `livue.js`, gzipped' : 'Script for a page of server components, gzipped'
    report.goals.push({
      measure,
      value: gzippedSize(file) / 1000,
      bound: limit / 1000,
      unit: ' kB',
      detail: `\`${file}\``,
    })
  }
}

const { table, throttled } = await import('./cases/table.js')
const { updates } = await import('./cases/updates.js')
const { startUp, scale } = await import('./cases/start-up.js')
const { render, throughput } = await import('./cases/server.js')
const { firstPage } = await import('./cases/first-page.js')
const { heap } = await import('./cases/heap.js')
const { inputCost } = await import('./cases/input-cost.js')
const { liveMemory, liveBroadcast, liveBurst } = await import('./cases/live.js')
const { check } = await import('./cases/check.js')
const CASES: Record<string, (bench: Bench) => unknown> = {
  table,
  throttled,
  updates,
  'start-up': startUp,
  render,
  'first-page': firstPage,
  throughput,
  scale,
  heap,
  'input-cost': inputCost,
  'live-memory': liveMemory,
  'live-broadcast': liveBroadcast,
  'live-burst': liveBurst,
  check,
  sizes,
}

const chosen = process.argv.slice(2).filter((argument) => argument !== '--write')
const isWriting = process.argv.includes('--write')
if (chosen.some((name) => !Object.hasOwn(CASES, name))) {
  console.error(`Name any of these cases: ${Object.keys(CASES).join(', ')}.`)
  process.exit(2)
}

const [browser, site] = [await launchChromium(), await startSite()]
const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, Node ${process.versions.node}, headless Chromium ${browser.version()}`
try {
  for (const name of chosen.length > 0 ? chosen : Object.keys(CASES)) {
    console.log(`## ${name}\n`)
    const report: Report = { goals: [], tables: [], chart: {} }
    await CASES[name]?.({ browser, site, report })
    console.log(`${formatReport(report, true)}\n`)
    if (report.headline) console.log(`${report.headline}\n`)
    if (isWriting) await writeDocs(name, report, machine)
  }
} finally {
  await browser.close()
  site.close()
}
console.log(`Machine: ${machine}.`)
