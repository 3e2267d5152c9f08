import { html, type ViewOf } from 'livue/server'
import type { Demo } from '../demo.js'

const english = new Intl.DisplayNames('en', { type: 'currency' })
const currencies = Intl.supportedValuesOf('currency').map((code) => ({
  code,
  name: english.of(code) ?? code,
}))

function search(q: string): ViewOf<null> {
  const wanted = q.trim().toLowerCase()
  const found = currencies.filter(({ code, name }) => `${code} ${name}`.toLowerCase().includes(wanted))
  const rows = found
    .slice(0, 8)
    .map(({ code, name }) => html`<tr><th scope="row">${code}</th><td>${name}</td></tr>`)
  return html`
    <form class="stack" role="search" x-data="{ q: ${q} }">
      <label>
        Currency
        <input type="search" name="q" value="${q}" x-model="q"
          @input.debounce.150ms="$get('/demo/fragment-search/results')">
      </label>
      @fragment('count')
        <p id="count" class="muted" role="status">Showing ${rows.length} of ${found.length}.</p>
      @endfragment
      @fragment('results')
        <table id="results"><tbody>${rows}</tbody></table>
      @endfragment
    </form>`
}

export default {
  title: 'Search by fragments',
  summary:
    'Type “peso”. One view makes the page and the two parts that change. Without JavaScript, Enter does the same search.',
  group: 'Plain HTML',
  usesPlainHtml: true,
  view: (request) => search(new URL(request.url).searchParams.get('q') ?? ''),
  routes(app, livue) {
    app.get('/demo/fragment-search/results', (c) =>
      livue.handle(c.req.raw, ({ state: { q } }, reply) =>
        reply.fragments(search(typeof q === 'string' ? q : ''), ['count', 'results']),
      ),
    )
  },
} satisfies Demo
