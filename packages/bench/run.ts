// npm run bench [-- case… --write]. With --write, the results go into docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { launchChromium } from '../tooling/chromium.js'
import { drawChart } from './chart.js'
import { formatReport, type Report } from './report.js'
import { SIZE_LIMITS, gzippedSize } from './sizes.js'
import type { Bench } from './tab.js'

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

const { updates } = await import('./cases/updates.js')
const { startUp, scale } = await import('./cases/start-up.js')
const { render, throughput } = await import('./cases/server.js')
const { firstPage } = await import('./cases/first-page.js')
const { heap } = await import('./cases/heap.js')
const { inputCost } = await import('./cases/input-cost.js')
const CASES: Record<string, (bench: Bench) => unknown> = {
  updates,
  'start-up': startUp,
  render,
  'first-page': firstPage,
  throughput,
  scale,
  heap,
  'input-cost': inputCost,
  sizes,
}

const chosen = process.argv.slice(2).filter((argument) => argument !== '--write')
const isWriting = process.argv.includes('--write')
if (chosen.some((name) => !Object.hasOwn(CASES, name)) || (isWriting && chosen.length > 0)) {
  console.error(
    `Name any of these cases: ${Object.keys(CASES).join(', ')}. With --write, name none: the docs hold one whole run.`,
  )
  process.exit(2)
}

const report: Report = { goals: [], tables: [], chart: {} }
const bench: Bench = { browser: await launchChromium(), site: await startSite(), report }
const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, Node ${process.versions.node}, headless Chromium ${bench.browser.version()}`
try {
  for (const name of chosen.length > 0 ? chosen : Object.keys(CASES)) {
    console.error(`Running ${name}…`)
    await CASES[name]?.(bench)
  }
} finally {
  await bench.browser.close()
  bench.site.close()
}

const results = `${formatReport(report)}\n\nMachine: ${machine}.`
console.log(results)
if (isWriting) {
  const page = new URL('../../docs/performance.md', import.meta.url)
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(
      /(?<=<!-- results -->).*(?=<!-- \/results -->)/s,
      () => `\n\n${results}\n\n`,
    ),
  )
  writeFileSync(new URL('performance.svg', page), drawChart(report.chart))
}
