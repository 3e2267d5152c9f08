import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import autocannon from 'autocannon'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { expandView, type HeldChunks } from '../../core/src/kernel/view/chunks.js'
import type { WireValue } from '../../protocol/src/wire.js'
import { Differ } from '../../server/src/view/render/chunks.js'
import { Fingerprint } from '../../server/src/view/render/fingerprint.js'
import { Resolver, type ResolveContext } from '../../server/src/view/render/resolve.js'
import { median, round, spread } from '../report.js'
import { openTab, type Bench } from '../tab.js'
import { Table, VUE_TEMPLATE } from '../views.js'
import { FLAT } from './heap.js'
import { forkBuilt } from '../fork-built.js'

/** Records the request of a real browser's second click, by which time it holds every template and chunk. */
async function recordRequest({ browser }: Bench, url: string): Promise<string> {
  const page = await openTab(browser, 'data:text/html,<script>hasStarted = true; startUp = 0</script>')
  await page.goto(url)
  await page.waitForFunction('window.LiVue?.first()')
  await page.evaluate(`LiVue.first().$refresh()`)
  const [request] = await Promise.all([page.waitForRequest('**/livue/update'), page.click('button')])
  await request.response()
  await page.close()
  return request.postData() ?? ''
}

/** Times a component's `render()` through to the serialised diff, beside Vue's server render of the same rows. */
export async function render({ site, report }: Bench): Promise<void> {
  const { rows, url } = site.table('livue', 1000)
  const ours = Object.assign(new Table(), { table: url.split('/').at(-1) })
  const theirs = { template: VUE_TEMPLATE, setup: () => ({ rows: rows.all }) }
  const context: ResolveContext = { id: 'table', nameOf: String, directive: () => null, warn: console.warn }
  const times: Record<'ours' | 'vue', number[]> = { ours: [], vue: [] }
  const fingerprint = new Fingerprint('seed')
  let held: HeldChunks = new Map()
  for (let turn = 1; turn <= 1500; turn++) {
    rows.apply('change')
    const hashes = [...held.keys()]
    const start = performance.now()
    const diff = JSON.stringify(
      new Differ({ chunks: hashes, columns: true }, fingerprint).cut(
        new Resolver(context).root(ours.render()),
      ),
    )
    const between = performance.now()
    const markup = await renderToString(createSSRApp(theirs))
    // V8 joins concatenated strings lazily. Measuring the length forces the join, as sending the markup would.
    const size = Buffer.byteLength(markup)
    const end = performance.now()
    held = expandView(JSON.parse(diff) as WireValue, held, () => {}).chunks
    if (turn <= 500) continue
    if (!diff.includes(`#${turn}"`) || !markup.includes(`#${turn}<`) || diff.length > size / 10)
      throw new Error('A render is wrong.')
    times.ours.push(between - start)
    times.vue.push(end - between)
  }
  report.goals.push({
    measure: "Server render and diff of the table, against Vue's `renderToString`",
    value: median(times.ours) / median(times.vue),
    bound: 1,
    unit: '×',
    detail: `${spread(times.ours)} ms; Vue ${spread(times.vue)} ms`,
  })
}

export async function throughput(bench: Bench): Promise<void> {
  const child = forkBuilt(new URL('../counter-server.ts', import.meta.url))
  try {
    const [port] = (await once(child, 'message')) as [number]
    const origin = `http://127.0.0.1:${port}`
    const body = await recordRequest(bench, origin)
    const fire = async (
      path: string,
      extent: Pick<autocannon.Options, 'duration' | 'amount' | 'connections'>,
    ): Promise<number> => {
      const expected = path === '/echo' ? '"increment"' : String.raw`\"count\":1`
      const result = await autocannon({
        url: origin + path,
        connections: 32,
        ...extent,
        verifyBody: (text) => String(text).includes(expected),
        requests: [
          {
            setupRequest: (request) => ({
              ...request,
              method: 'POST',
              body,
              headers: { 'Content-Type': 'application/json', 'Idempotency-Key': randomUUID() },
            }),
          },
        ],
      })
      if (result.errors + result.non2xx + result.mismatches > 0)
        throw new Error(`Requests to ${path} failed.`)
      return result.requests.total / result.duration
    }
    const heapAfter = async (amount: number): Promise<number> => {
      await fire('/livue/update', { amount })
      return (await (await fetch(`${origin}/heap`)).json()) as number
    }

    const [middle, end] = [await heapAfter(100_000), await heapAfter(100_000)]
    await fire('/echo', { duration: 2 })
    const inTurns = async (turns: number, connections: number): Promise<[number[], number[]]> => {
      const [ours, bare]: [number[], number[]] = [[], []]
      // The routes alternate in short turns, so that other load on the machine slows both alike.
      for (let turn = 0; turn < turns; turn++) {
        ours.push(await fire('/livue/update', { duration: 1, connections }))
        bare.push(await fire('/echo', { duration: 1, connections }))
      }
      return [ours, bare]
    }
    const [ours, bare] = await inTurns(21, 32)
    // Repeat with autocannon's default of 10 connections, and with a single one.
    const fewer: string[] = []
    for (const connections of [10, 1]) {
      const [few, fewBare] = await inTurns(11, connections)
      fewer.push(`${round(median(few) / median(fewBare))}× with ${connections}`)
    }
    bench.report.goals.push(
      {
        measure: 'Counter updates a second, against a bare Hono echo, with 32 connections',
        value: median(ours) / median(bare),
        bound: 0.5,
        isFloor: true,
        unit: '×',
        detail: `${spread(ours)}; echo ${spread(bare)}; ${fewer.join(', ')}`,
      },
      {
        measure: 'Server heap after 200,000 requests, against 100,000',
        value: end / middle,
        bound: FLAT,
        unit: '×',
        detail: `${round(middle / 1e6)} to ${round(end / 1e6)} MB`,
      },
    )
  } finally {
    child.kill()
  }
}
