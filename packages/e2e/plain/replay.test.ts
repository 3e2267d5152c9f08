import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Context } from 'hono'
import { html } from 'livue/server'
import { expect, test } from '../support/browser.js'

// Replays traffic that was recorded from the Laravel package. The recordings are not in the repository.

// oxlint-disable-next-line typescript/no-explicit-any -- recorded JSON of many shapes
type Body = Record<string, any>

interface Exchange {
  method: string
  url: string
  requestHeaders: Record<string, string>
  request: Body
  status: number
  response: unknown
}

interface Recording {
  path: string
  page: string
  steps: {
    do: { click?: string; fill?: string; value?: string; scroll?: string }
    exchanges: Exchange[]
    expect: Record<string, string>
    url: string
  }[]
}

const folder = process.env.LIVUE_LARAVEL_RECORDINGS
const files = folder ? readdirSync(folder).filter((name) => name.endsWith('.json')) : []

/** What an update asks for, in whichever of the two forms it is written. */
function meaningOf({ snapshot, diffs, calls, method, params }: Body) {
  const { state, memo } = JSON.parse(snapshot)
  return { name: memo.name, state, diffs, calls: calls ?? (method ? [{ method, params }] : []) }
}

/** One request, as the parts that are matched by themselves: a batch may be grouped otherwise than it was. */
function partsOf(url: string, body: Body): string[] {
  const parts = body.snapshot
    ? [meaningOf(body)]
    : (body.updates ?? body.lazyLoads)
      ? [...(body.updates ?? []).map(meaningOf), ...(body.lazyLoads ?? [])]
      : [body]
  const sorted = (_: string, value: unknown) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
      : value
  return parts.map((part) => `${url} ${JSON.stringify(part, sorted)}`)
}

async function bodyOf({ req }: Context): Promise<Body> {
  if (!req.header('content-type')?.includes('multipart')) return req.json()
  const fields = Object.entries(await req.parseBody())
  return Object.fromEntries(
    fields.map(([name, value]) => [
      name,
      value instanceof File ? { name: value.name, type: value.type, size: value.size } : value,
    ]),
  )
}

class Player {
  due: { part: string; exchange: Exchange; reply: unknown }[] = []
  readonly unexpected: string[] = []

  queue(exchanges: Exchange[]): void {
    this.due = exchanges
      .filter(({ method }) => method === 'POST')
      .flatMap((exchange) => {
        const { responses, lazyResponses = [] } = exchange.response as Body
        const replies = responses ? [...responses, ...lazyResponses] : [exchange.response]
        return partsOf(exchange.url, exchange.request).map((part, at) => ({
          part,
          exchange,
          reply: replies[at],
        }))
      })
  }

  async answer(c: Context): Promise<Response> {
    const body = await bodyOf(c)
    const taken = partsOf(c.req.path, body).flatMap((part) => {
      const index = this.due.findIndex((one) => one.part === part)
      if (index === -1) this.unexpected.push(part)
      return index === -1 ? [] : this.due.splice(index, 1)
    })
    if (!taken[0]) return c.json({ error: 'Not recorded.' }, 400)
    const { requestHeaders, status } = taken[0].exchange
    for (const [name, value] of Object.entries(requestHeaders))
      if (!c.req.header(name)?.startsWith(value)) this.unexpected.push(`${name}: ${c.req.header(name)}`)

    const replies = taken.map(({ reply }) => reply)
    if (c.req.path.endsWith('/stream')) {
      const lines = (replies[0] as unknown[]).map((line) => `${JSON.stringify(line)}\n`)
      return c.body(lines.join(''), 200, { 'Content-Type': 'application/x-ndjson' })
    }
    if (!c.req.path.endsWith('/update')) return c.json(replies[0], status as 200)
    return c.json({ responses: replies.splice(0, body.updates?.length ?? 0), lazyResponses: replies })
  }
}

if (!folder) test.skip('skipped: LIVUE_LARAVEL_RECORDINGS does not name a folder of recordings', () => {})
else test('the folder holds recordings', () => expect(files).not.toEqual([]))

for (const file of files) {
  test(`replays ${file}`, { timeout: 120_000 }, async ({ open, logged }) => {
    const {
      path,
      page: markup,
      steps,
    } = JSON.parse(readFileSync(join(folder ?? '', file), 'utf8')) as Recording
    const player = new Player()
    const pathname = (address: string) => address.split('?')[0] ?? ''
    player.queue(steps[0]?.exchanges ?? [])
    const { page, url } = await open(html``, {
      csp: false,
      // Each question in the recordings was answered with yes.
      before: (tab) => tab.on('dialog', (dialog) => void dialog.accept()),
      path,
      routes(app) {
        app.get(pathname(path), (c) => c.html(markup))
        app.post('/livue/*', (c) => player.answer(c))
        // The page that a redirect leads to was not recorded, so it is made from what is expected of it.
        for (const step of steps.filter((one) => pathname(one.url) !== pathname(path))) {
          const texts = Object.entries(step.expect).map(([id, text]) => `<p id="${id.slice(1)}">${text}</p>`)
          app.get(pathname(step.url), (c) => c.html(texts.join('')))
        }
      },
    })

    for (const [index, step] of steps.entries()) {
      const label = `step ${index}: ${JSON.stringify(step.do)}`
      const { click, fill, value = '', scroll } = step.do
      if (index > 0) player.queue(step.exchanges)
      if (click) await page.click(click)
      if (fill) await page.fill(fill, value)
      if (scroll) await page.locator(scroll).scrollIntoViewIfNeeded()
      await expect
        .poll(() => ({ missing: player.due.map(({ part }) => part), unexpected: player.unexpected }), label)
        .toEqual({ missing: [], unexpected: [] })
      for (const [selector, text] of Object.entries(step.expect))
        await expect(page.locator(selector), label).toHaveText(text)
      await expect(page, label).toHaveURL(url + step.url)
    }

    // Only a recorded failure may be in the console.
    const failures = steps
      .flatMap(({ exchanges }) => exchanges)
      .filter(
        ({ status, response }) =>
          status >= 400 || (response as Body).responses?.some((one: Body) => one.error),
      )
    const isFailure = (line: string) => /LiVueError|status of 4\d\d/.test(line)
    expect(logged.filter(isFailure).length).toBeLessThanOrEqual(failures.length * 2)
    expect(logged.splice(0).filter((line) => !isFailure(line))).toEqual([])
    expect(player.unexpected).toEqual([])
  })
}
