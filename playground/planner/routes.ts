import type { Hono } from 'hono'
import { csrf } from 'hono/csrf'
import type { ComponentClass, LiVueServer } from 'livue/server'
import { CitySearch } from './city-search.js'
import { Itinerary } from './itinerary.js'
import { TripBar } from './trip-bar.js'
import { TripList } from './trip-list.js'
import { TripSettings } from './trip-settings.js'
import { TripStop } from './trip-stop.js'
import type { Trips } from './trips.js'

export const plannerComponents = {
  'city-search': CitySearch,
  itinerary: Itinerary,
  'trip-bar': TripBar,
  'trip-list': TripList,
  'trip-settings': TripSettings,
  'trip-stop': TripStop,
} satisfies Record<string, ComponentClass>

export function addPlanner(app: Hono, livue: LiVueServer, trips: Trips): void {
  app.get('/', (c) => c.redirect(`/trips/${trips.all().at(-1)?.id ?? trips.createSample()}`))
  app.post('/trips', csrf(), async (c) => {
    const id = trips.create(`Trip ${(trips.all().at(-1)?.id ?? 0) + 1}`)
    await livue.broadcast('trips')
    return c.redirect(`/trips/${id}`, 303)
  })
  app.get('/trips/:id', (c) => {
    const trip = trips.find(Number(c.req.param('id')))
    return livue.page(c.req.raw, Itinerary, { tripId: trip?.id ?? 0 }, { status: trip ? 200 : 404 })
  })
}
