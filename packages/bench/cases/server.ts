import { fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import autocannon from 'autocannon'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { median, round, spread } from '../report.js'
import { createServer } from '../site.js'
import { openTab, type Bench } from '../tab.js'
import { VUE_TEMPLATE } from '../views.js'
import { FLAT } from './heap.js'

/** The second request that a real browser sends on a click, when it holds all that it will hold. */
async function recordRequest({ browser }: Bench, url: string): Promise<string> {
  const page = await openTab(
    browser,
    'data:text/html,<script>ready = Promise.resolve(); startUp = 0</script>',
  )
  await page.goto(url)
  await page.waitForFunction('window.LiVue?.first()')
  await page.evaluate(`window.change = 'change'; LiVue.first().$refresh()`)
  const [request] = await Promise.all([page.waitForRequest('**/livue/update'), page.click('button')])
  await request.response()
  await page.close()
  return request.postData() ?? ''
}

/** A whole update of the table, from the request's text to the reply's, against Vue's render alone. */
export async function render(bench: Bench): Promise<void> {
  const { rows, url } = bench.site.table('livue', 1000)
  const request = JSON.parse(await recordRequest(bench, url)) as { updates: [{ held: { chunks: string[] } }] }
  const livue = createServer()
  const table = { template: VUE_TEMPLATE, setup: () => ({ rows: rows.all }) }
  const [ours, vue]: [number[], number[]] = [[], []]
  for (let turn = 0; turn < 400; turn++) {
    const init = {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(request),
    }
    const start = performance.now()
    const reply = await (await livue.fetch(new Request('http://127.0.0.1/livue/update', init))).text()
    const between = performance.now()
    const markup = await renderToString(createSSRApp(table))
    // Sending the markup would flatten V8's rope, and so does this.
    const size = Buffer.byteLength(markup)
    const end = performance.now()
    const edited = rows.all.findLast(({ label }) => label.endsWith(`#${turn + 2}`))?.label ?? 'nothing'
    if (!reply.includes(edited) || !markup.includes(edited) || reply.length > size / 10)
      throw new Error('A render is wrong.')
    request.updates[0].held.chunks = [...reply.matchAll(/(?<="h":"|"r":\["|["}],")[\w-]{10}(?=")/g)].map(
      ([hash]) => hash,
    )
    if (turn >= 100)
      [ours, vue].forEach((times, index) => times.push(index ? end - between : between - start))
  }
  const detail = `${spread(ours)} ms; Vue ${spread(vue)} ms`
  bench.report.goals.push({
    measure: "Server render and diff of the table, against Vue's `renderToString`",
    value: median(ours) / median(vue),
    bound: 1,
    unit: '×',
    detail,
  })
}

export async function throughput(bench: Bench): Promise<void> {
  const child = fork(new URL('../counter-server.ts', import.meta.url), {
    execArgv: [...process.execArgv, '--expose-gc'],
  })
  try {
    const [port] = (await once(child, 'message')) as [number]
    const origin = `http://127.0.0.1:${port}`
    const body = await recordRequest(bench, origin)
    const fire = async (path: string, extent: { duration: number } | { amount: number }): Promise<number> => {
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
    const [ours, bare]: [number[], number[]] = [[], []]
    for (let turn = 0; turn < 5; turn++) {
      ours.push(await fire('/livue/update', { duration: 2 }))
      bare.push(await fire('/echo', { duration: 2 }))
    }
    bench.report.goals.push(
      {
        measure: 'Counter updates a second, against a bare Hono echo',
        value: median(ours) / median(bare),
        bound: 0.5,
        isFloor: true,
        unit: '×',
        detail: `${spread(ours)}; echo ${spread(bare)}`,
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
