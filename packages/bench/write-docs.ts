import { readFileSync, writeFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { drawChart } from './chart.js'
import { formatReport, type Report } from './report.js'

/** Replaces what stands between `<!-- bench: NAME -->` and `<!-- /bench -->`. */
async function fill(path: string, name: string, markdown: string): Promise<void> {
  const file = new URL(`../../${path}`, import.meta.url)
  const section = new RegExp(`(?<=<!-- bench: ${name} -->).*?(?=<!-- /bench -->)`, 's')
  const before = readFileSync(file, 'utf8')
  if (!section.test(before)) throw new Error(`${path} has no <!-- bench: ${name} --> section to write to.`)
  const after = before.replace(section, () => `\n\n${markdown}\n\n`)
  writeFileSync(file, await format(after, { ...(await resolveConfig(file)), parser: 'markdown' }))
}

/** Puts one case's results in the manual, and those of the main table in the README and the chart too. */
export async function writeDocs(name: string, report: Report, machine: string): Promise<void> {
  await fill('docs/performance.md', name, `${formatReport(report, false)}\n\n_${machine}._`)
  if (!report.headline) return
  await fill('README.md', name, report.headline)
  writeFileSync(new URL('../../docs/performance.svg', import.meta.url), drawChart(report.chart))
}
