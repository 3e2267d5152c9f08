import { setTimeout as sleep } from 'node:timers/promises'
import { html, type RouteHandler } from 'livue/server'
import type { Demo } from '../demo.js'

const STAGES = ['Read the orders', 'Converted the prices', 'Drew the charts', 'Wrote the report']

const build: RouteHandler = async ({ signal }, reply) => {
  reply.state('percent', 0).inner('#stages', html``)
  for (let percent = 1; percent <= 100; percent++) {
    // Stands for real work. Stop, or leaving the page, aborts the signal.
    await sleep(30, undefined, { signal })
    await reply.state({ percent })
    const stage = STAGES[percent / 25 - 1]
    if (stage) reply.append('#stages', html`<li>${stage}</li>`)
  }
}

export default {
  title: 'Streamed progress',
  summary:
    'One request stays open while the route works, and each event is applied as it arrives. Stop ends the work on the server too.',
  group: 'Files and streams',
  usesPlainHtml: true,
  view: () => html`
    <div class="stack" x-data="{
      percent: 0,
      _job: null,
      start() {
        this._job = new AbortController()
        this.$action('/demo/streamed-progress/report', { requestCancellation: this._job })
      },
    }">
      <button class="primary" @click="$fetching ? _job.abort() : start()"
        x-text="$fetching ? 'Stop' : 'Build the report'">Build the report</button>
      <progress :value="percent" max="100" aria-label="Report"></progress>
      <p class="muted"><span x-text="percent">0</span>% done</p>
      <ol id="stages" aria-live="polite"></ol>
    </div>`,
  routes(app, livue) {
    app.post('/demo/streamed-progress/report', (c) => livue.handle(c.req.raw, build))
  },
} satisfies Demo
