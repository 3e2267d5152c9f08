import type { Hono } from 'hono'
import { csrf } from 'hono/csrf'
import { html, type ComponentClass, type LiVueServer } from 'livue/server'
import { layout } from '../layout.js'
import { CitySearch } from './city-search.js'
import { Itinerary } from './itinerary.js'
import { TripStop } from './trip-stop.js'
import type { Trips } from './trips.js'

export const plannerComponents: Record<string, ComponentClass> = {
  'city-search': CitySearch,
  itinerary: Itinerary,
  'trip-stop': TripStop,
}

export function addPlanner(app: Hono, livue: LiVueServer, trips: Trips): void {
  app.get('/', (c) => c.redirect(`/trips/${trips.all().at(-1)?.id ?? trips.createSample()}`))
  app.post('/trips', csrf(), (c) =>
    c.redirect(`/trips/${trips.create(`Trip ${trips.all().length + 1}`)}`, 303),
  )
  app.get('/trips/:id', (c) => {
    const trip = trips.find(Number(c.req.param('id')))
    if (!trip) return c.redirect('/')
    const others = trips.all().filter(({ id }) => id !== trip.id)
    const content = html`
      <main id="main" class="planner">
        <div class="stack">
          <livue:itinerary :trip-id="${trip.id}" />
          <nav class="row trips" aria-label="Other trips">
            ${others.map(({ id, name }) => html`<a class="badge" href="/trips/${id}" x-navigate>${name}</a>`)}
            <form method="post" action="/trips" x-navigate><button>+ New trip</button></form>
          </nav>
        </div>
        <livue:city-search />
      </main>`
    return livue.render(c.req.raw, layout('planner', trip.name, content))
  })
}
