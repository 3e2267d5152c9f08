// A released runtime, on a page that its own server rendered, carries on against today's server.
import { readFileSync } from 'node:fs'
import { onTestFinished, vi } from 'vitest'
import { expect, test } from '../support/browser.js'
import { application } from './application.js'
import { startHost } from './host.js'
import { keptFolder, readRecordings } from './recording.js'
import { SCENARIOS, play } from './scenarios.js'

test.for(readRecordings())('a tab of $release: $name', async (recorded, { tabs, logged }) => {
  const [opening, next] = recorded.exchanges
  // The page's permits and cookies expire, so the server's clock goes on from the time of the recording.
  const now = Date.now
  const age = now() - opening.time
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() - age)
  onTestFinished(() => clock.mockRestore())

  const today = application(structuredClone(next.stored))
  const script = readFileSync(new URL('livue.slim.js', keptFolder(recorded.scripts[0])))
  let pageLoads = 0
  const host = await startHost(async (request) => {
    if (request.headers.get('sec-fetch-dest') === 'document' && !request.url.includes('/livue/download')) {
      if (++pageLoads === 1) return new Response(opening.response.body, opening.response)
    }
    // The tab has its main script. Those that load on demand come from today's server.
    if (request.url.endsWith(recorded.scripts[0]))
      return new Response(script, { headers: { 'Content-Type': 'text/javascript' } })
    return today(request)
  })
  onTestFinished(() => host.close())

  const tab = { page: await tabs.newPage(), loseNextReply: host.loseNextReply }
  expect(await play(SCENARIOS[recorded.name], host.origin, tab)).toEqual(recorded.shown)
  // A visit to a page that names another runtime is a full load. Nothing else may reload the tab.
  expect(pageLoads).toBe(recorded.name.includes('navigation') ? 2 : 1)
  if (recorded.name === 'retries') expect(logged.splice(0)).toEqual([expect.stringContaining('502')])
})
