import { Action, Component, Guarded, Layout, Live, State, Title, html, type View } from 'livue/server'
import { layout } from '../layout.js'
import { kilometresBetween, routeMap } from './route-map.js'
import { count } from './text.js'
import type { Stop, Trip } from './trips.js'

const total = (values: number[]): string => count(values.reduce((sum, value) => sum + value, 0))

/** The page of one trip. Every render reads the database, so a broadcast is all that other viewers need. */
@Layout((content: View, { title = '' }) => layout('planner', title, content))
@Title((page: Itinerary) => page.trip?.name ?? 'No such trip')
@Live('trip.{tripId}')
export class Itinerary extends Component {
  @Guarded() tripId = 0
  /** The stops that this viewer has removed, and is offered to bring back. */
  @Guarded() undoableIds: number[] = []
  /** Which of the two panels a narrow screen shows. */
  @State() isSearching = false

  get trip(): Trip | undefined {
    return this.context.trips.find(this.tripId)
  }

  get route(): Stop[] {
    return this.context.trips.stops(this.tripId).filter((stop) => !stop.isRemoved)
  }

  @Action() add(cityId: number): void {
    const city = this.context.cities.find(Number(cityId))
    if (!city || !this.trip) return
    if (this.route.at(-1)?.cityId === city.id) return this.$flash(`${city.name} is already the last stop`)
    this.context.trips.addStop(this.tripId, city.id)
    this.$flash(`${city.name} added`)
    this.$broadcast(`trip.${this.tripId}`)
  }

  @Action() move(stopId: number, beforeId: number | null): void {
    this.context.trips.moveStop(this.tripId, stopId, beforeId)
    this.$broadcast(`trip.${this.tripId}`)
  }

  @Action() setRemoved(stopId: number, isRemoved: boolean): void {
    const stop = this.context.trips.stops(this.tripId).find(({ id }) => id === stopId)
    if (!stop) return
    this.context.trips.setRemoved(this.tripId, stop.id, Boolean(isRemoved))
    this.undoableIds = this.undoableIds.filter((id) => id !== stop.id).concat(isRemoved ? stop.id : [])
    this.$flash(`${stop.name} ${isRemoved ? 'removed' : 'is back'}`)
    this.$broadcast(`trip.${this.tripId}`)
  }

  #head(stop: Stop, route: Stop[]): View {
    const index = route.findIndex(({ id }) => id === stop.id)
    const [previous, next, afterNext] = [route[index - 1], route[index + 1], route[index + 2]]
    const details = [stop.area, stop.country, previous && `${count(kilometresBetween(previous, stop))} km`]
    return html`
      <button class="handle" v-sort-handle aria-label="Drag ${stop.name}, stop ${index + 1}"><b>${index + 1}</b></button>
      <div class="place"><h3>${stop.name}</h3> <span class="muted">${details.filter(Boolean).join(' · ')}</span></div>
      <button aria-label="Move ${stop.name} earlier" aria-disabled="${!previous}" @click="${!!previous} && move(${stop.id}, ${previous?.id ?? null})">↑</button>
      <button aria-label="Move ${stop.name} later" aria-disabled="${!next}" @click="${!!next} && move(${stop.id}, ${afterNext?.id ?? null})">↓</button>`
  }

  /** A removed stop leaves its row, and its × becomes Undo. So the focus stays where it was. */
  #row(stop: Stop, route: Stop[]): View {
    const { id, name, isRemoved } = stop
    return html`
      <li key="${id}" v-sort-item="${id}" aria-label="${name}" class="${isRemoved ? 'removed' : ''}" v-target="'setRemoved'" v-loading.own.class="'busy'">
        <div class="stop-head">
          ${isRemoved ? html`<p class="place">${name} was removed</p>` : this.#head(stop, route)}
          <button aria-label="${isRemoved ? 'Undo removing' : 'Remove'} ${name}" @click="setRemoved(${id}, ${!isRemoved})">${isRemoved ? 'Undo' : '×'}</button>
        </div>
        ${!isRemoved && html`<livue:trip-stop :key="${id}" :trip-id="${this.tripId}" :stop-id="${id}" :city="${name}" />`}
      </li>`
  }

  #card({ id, name }: Trip, route: Stop[]): View {
    const { cities, trips } = this.context
    const rows = trips.stops(id).filter((stop) => !stop.isRemoved || this.undoableIds.includes(stop.id))
    const legs = route.map((stop, index) => kilometresBetween(route[index - 1] ?? stop, stop))
    return html`
      <section class="card" aria-labelledby="trip-title">
        <div class="card-head">
          <h1 id="trip-title">${name}</h1>
          <livue:trip-settings :trip-id="${id}" :saved-name="${name}" />
        </div>
        <dl class="totals">
          <div><dt>Stops</dt><dd>${route.length}</dd></div>
          <div><dt>Nights</dt><dd>${total(route.map(({ nights }) => nights))}</dd></div>
          <div><dt>Kilometres</dt><dd>${total(legs)}</dd></div>
        </dl>
        ${route.length > 0 ? routeMap(route, cities) : html`<p class="empty">No stops yet. Find a city and add it.</p>`}
        <ol class="stops" aria-label="Stops" v-sort="(id, _index, { beforeId }) => move(Number(id), beforeId && Number(beforeId))">
          ${rows.map((stop) => this.#row(stop, route))}
        </ol>
      </section>`
  }

  #planner(trip: Trip): View {
    const { route } = this
    return html`
      <livue:trip-bar :trip-id="${trip.id}">
        <div class="panels">
          <button :aria-pressed="!isSearching" @click="isSearching = false">Stops (${route.length})</button>
          <button :aria-pressed="isSearching" @click="isSearching = true">Find a city</button>
        </div>
      </livue:trip-bar>
      <div class="stack" :class="{ behind: isSearching }">
        ${this.#card(trip, route)}
        <livue:trip-list :trip-id="${trip.id}" />
      </div>
      <div :class="{ behind: !isSearching }">
        <livue:city-search :picked-ids="${route.map(({ cityId }) => cityId)}" @picked="add($event)" />
      </div>`
  }

  render(): View {
    const { trip } = this
    const gone = html`
      <div class="card stack gone" role="alert">
        <h1>This trip was deleted, or never existed</h1>
        <livue:trip-list />
      </div>`
    return html`
      <main id="main" class="planner" @click.capture="ignoreSecondClick">${trip ? this.#planner(trip) : gone}</main>
      <script setup>
      // By the second click of a double click, another button may lie under the pointer.
      function ignoreSecondClick(event) {
        if (event.detail < 2 || !event.target.closest('button')) return
        event.preventDefault()
        event.stopPropagation()
      }
      </script>`
  }
}
