import type { Hono } from 'hono'
import { html, type LiVueServer, type View } from 'livue/server'
import { layout } from '../layout.js'
import type { ListedDemo } from './catalogue.js'
import { highlight } from './highlight.js'

function byGroup(demos: ListedDemo[], show: (group: string, members: ListedDemo[]) => View): View[] {
  const groups = [...new Set(demos.map(({ group }) => group))]
  return groups.map((group) =>
    show(
      group,
      demos.filter((demo) => demo.group === group),
    ),
  )
}

function indexPage(demos: ListedDemo[]): View {
  const card = ({ slug, title, summary }: ListedDemo): View =>
    html`<a class="card" href="/gallery/${slug}"><strong>${title}</strong> <span class="muted">${summary}</span></a>`
  return html`
    <main id="main" class="gallery-index" x-navigate.hover>
      <h1>Gallery</h1>
      <p class="muted">Each feature, live, beside the file that makes it.</p>
      ${byGroup(demos, (group, members) => html`<h2>${group}</h2><div class="cards">${members.map(card)}</div>`)}
    </main>`
}

function demoPage(demo: ListedDemo, live: View, demos: ListedDemo[]): View {
  const link = ({ slug, title }: ListedDemo): View =>
    html`<a href="/gallery/${slug}" aria-current="${slug === demo.slug && 'page'}">${title}</a>`
  return html`
    <div class="gallery">
      <main id="main">
        <h1>${demo.title}</h1>
        <p class="muted">${demo.summary}</p>
        <div class="side-by-side">
          <section class="card live" aria-label="Live example">${live}</section>
          <pre class="source" role="region" aria-label="Source" tabindex="0"><code>${highlight(demo.source)}</code></pre>
        </div>
      </main>
      <nav aria-label="Examples" x-navigate.hover>${byGroup(demos, (group, members) => html`<h2>${group}</h2>${members.map(link)}`)}</nav>
    </div>`
}

export function addGallery(app: Hono, livue: LiVueServer, demos: ListedDemo[]): void {
  app.get('/gallery', (c) => livue.render(c.req.raw, layout('gallery', 'Gallery', indexPage(demos))))
  for (const demo of demos) {
    demo.routes?.(app, livue)
    app.get(`/gallery/${demo.slug}`, async (c) =>
      livue.render(
        c.req.raw,
        layout('gallery', demo.title, demoPage(demo, await demo.view(c.req.raw), demos)),
      ),
    )
  }
}
