import { round, type Report } from './report.js'

const [WIDTH, LABEL, BAR, GAP] = [720, 190, 17, 30]

/** One group of bars per change, each on its own linear scale. */
export function drawChart(chart: Report['chart']): string {
  const shapes: string[] = []
  let y = 12
  for (const [change, times] of Object.entries(chart)) {
    shapes.push(`<text x="12" y="${(y += 16)}" font-weight="700">${change}</text>`)
    y += 8
    const scale = (WIDTH - LABEL - 80) / Math.max(...Object.values(times))
    for (const [library, time] of Object.entries(times)) {
      const width = Math.max(time * scale, 2).toFixed(1)
      shapes.push(
        `<text x="${LABEL - 10}" y="${y + 12}" text-anchor="end">${library}</text>`,
        `<rect x="${LABEL}" y="${y + 2}" width="${width}" height="${BAR - 4}" rx="2" fill="${library === 'LiVue' ? '#0b7356' : '#a9b6b0'}"/>`,
        `<text x="${LABEL + Number(width) + 6}" y="${y + 12}">${round(time)} ms</text>`,
      )
      y += BAR
    }
    y += GAP - 24
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 10}" font-family="system-ui, sans-serif" font-size="12" fill="#17221e">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
${shapes.join('\n')}
</svg>
`
}
