import type { IncomingMessage } from 'node:http'
import type { Page } from '@playwright/test'
import type { BatchRequest, Held } from '../../protocol/src/wire.js'
import { makeMany, startServer, type LiveServer, type Viewer } from '../live/viewers.js'
import { median, round, spread } from '../report.js'
import type { Bench } from '../tab.js'

const IDLE_VIEWERS = 10_000
const AUDIENCE = 1000
const WARM_UP_ROUNDS = 3
const ROUNDS = 9

async function withServer<Result>(work: (server: LiveServer) => Promise<Result>): Promise<Result> {
  const server = await startServer()
  return work(server).finally(() => server.stop())
}

/** Bytes for each stream, in a fresh process. Each viewer has an identity and a topic of their own. */
function memoryPerViewer(isBare: boolean): Promise<{ heap: number; rss: number }> {
  return withServer(async (server) => {
    const viewers = await makeMany(IDLE_VIEWERS, (index) => server.load(`/badge/${index}`, `user-${index}`))
    const before = await server.usage('?collect=1')
    const streams = await makeMany(IDLE_VIEWERS, (index) =>
      isBare ? server.openStream('/bare', `user-${index}`) : server.listen(viewers[index] as Viewer),
    )
    const after = await server.usage('?collect=1')
    if (streams.some(({ destroyed }) => destroyed)) throw new Error('A stream ended early.')
    return { heap: (after.heap - before.heap) / IDLE_VIEWERS, rss: (after.rss - before.rss) / IDLE_VIEWERS }
  })
}

export async function liveMemory({ report }: Bench): Promise<void> {
  const [bare, ours] = [await memoryPerViewer(true), await memoryPerViewer(false)]
  report.goals.push({
    measure: 'Server heap for an idle live viewer, with 10,000 connected, against a bare Hono event stream',
    value: ours.heap / bare.heap,
    bound: 1.5,
    unit: '×',
    detail: `${round(ours.heap / 1000)} against ${round(bare.heap / 1000)} kB; resident ${round(ours.rss / 1000)} against ${round(bare.rss / 1000)} kB`,
  })
}

async function openList({ browser }: Bench, server: LiveServer, path: string): Promise<Page> {
  const page = await browser.newPage({ extraHTTPHeaders: { 'X-User': 'browser' } })
  await page.goto(server.origin + path)
  await page.waitForFunction('window.LiVue?.first()')
  return page
}

/** What a real browser says that it holds of the list. */
async function recordHeld(bench: Bench, server: LiveServer, path: string): Promise<Held | undefined> {
  const page = await openList(bench, server, path)
  await page.evaluate('LiVue.first().$refresh()')
  const [request] = await Promise.all([
    page.waitForRequest('**/livue/update'),
    page.evaluate('LiVue.first().$refresh()'),
  ])
  await page.close()
  return (request.postDataJSON() as BatchRequest).updates?.[0]?.held
}

/** Passes over keep-alives. */
function nextEvent(stream: IncomingMessage): Promise<void> {
  return new Promise((resolve) => {
    stream.on('data', function onData(chunk: Buffer) {
      if (!chunk.includes('data:')) return
      stream.off('data', onData)
      resolve()
    })
  })
}

/** Viewers answer an event at once, without the browser's random delay. The plain updates are of a list without `@Live`. */
async function fanOut(bench: Bench, server: LiveServer): Promise<void> {
  const audienceOf = async (path: string, live?: []) => {
    const held = await recordHeld(bench, server, path)
    const viewers = await makeMany(AUDIENCE, (index) => server.load(path, `user-${index}`))
    const update = ({ user, snapshot }: Viewer): Promise<string> =>
      server.ask('/livue/update', user, { updates: [{ snapshot, diffs: {}, held, live }] })
    return { viewers, update, milliseconds: [] as number[], cpu: [] as number[] }
  }
  const [plain, live] = [await audienceOf('/plain/shared'), await audienceOf('/live/shared', [])]
  const streams = await makeMany(AUDIENCE, (index) => server.listen(live.viewers[index] as Viewer))

  /** `start` resolves with the number of its change, and the viewers' replies. */
  async function time(side: typeof plain, start: () => Promise<[string, string[]]>): Promise<void> {
    const [before, startedAt] = [await server.usage(), performance.now()]
    const [change, replies] = await start()
    side.milliseconds.push(performance.now() - startedAt)
    side.cpu.push(((await server.usage()).cpu - before.cpu) / AUDIENCE)
    if (!replies.every((reply) => reply.includes(`Change ${change}.`))) throw new Error('A viewer is behind.')
  }
  for (let count = 0; count < WARM_UP_ROUNDS + ROUNDS; count++) {
    await time(plain, async () => [
      await server.ask('/change', '', {}),
      await Promise.all(plain.viewers.map(plain.update)),
    ])
    await time(live, () => {
      const replies = streams.map(async (stream, index) => {
        await nextEvent(stream)
        return live.update(live.viewers[index] as Viewer)
      })
      return Promise.all([server.ask('/broadcast/shared', '', {}), Promise.all(replies)])
    })
  }
  for (const samples of [plain.milliseconds, live.milliseconds, plain.cpu, live.cpu])
    samples.splice(0, WARM_UP_ROUNDS)
  bench.report.goals.push({
    measure: 'From one broadcast until 1,000 viewers have their update, against 1,000 plain updates',
    value: median(live.milliseconds) / median(plain.milliseconds),
    bound: 1.5,
    unit: '×',
    detail: `${spread(live.milliseconds)} ms; plain ${spread(plain.milliseconds)} ms; server CPU for a viewer ${round(median(live.cpu))} against ${round(median(plain.cpu))} µs`,
  })
}

/** A real browser that is the topic's only viewer, so that its random delay is at its shortest. */
async function burst(bench: Bench, server: LiveServer): Promise<void> {
  const page = await openList(bench, server, '/live/burst')
  await page.waitForSelector('[data-live=true]')
  const change = await server.ask('/burst/burst', '', {})
  await page.getByText(`Change ${change}.`).waitFor()
  const starts = await page.evaluate<number[]>(
    `performance.getEntriesByName(location.origin + '/livue/update').map(({ startTime }) => startTime)`,
  )
  await page.close()
  bench.report.goals.push({
    measure: 'Refreshes of a viewer in their busiest second, for 1,000 broadcasts in a second',
    value: Math.max(...starts.map((from) => starts.filter((at) => at >= from && at <= from + 1000).length)),
    bound: 10,
    detail: `${starts.length} in all, until the last change showed`,
  })
}

export const liveBroadcast = (bench: Bench): Promise<void> => withServer((server) => fanOut(bench, server))

export const liveBurst = (bench: Bench): Promise<void> => withServer((server) => burst(bench, server))
