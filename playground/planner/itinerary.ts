import { Action, Component, Guarded, On, Validate, component, html, type View } from 'livue/server'
import { count } from './city-search.js'
import { kilometresBetween, routeMap } from './route-map.js'
import { TripStop } from './trip-stop.js'
import type { Stop } from './trips.js'

export class Itinerary extends Component {
  @Guarded() tripId = 0
  @Validate('required|max:60') name = ''

  mount(): void {
    this.name = this.context.trips.find(this.tripId)?.name ?? ''
  }

  @On('city-picked') add(cityId: number): void {
    const { cities, trips } = this.context
    const city = cities.find(Number(cityId))
    if (!city || !trips.find(this.tripId)) return
    trips.addStop(this.tripId, city.id)
    this.dispatchSelf('toast', `${city.name} added to the trip`)
  }

  /** Needs no body: the render after any action updates the total. */
  @On('nights-changed') recount(): void {}

  @Action() move(stopId: number, by: number): void {
    this.context.trips.moveStop(this.tripId, Number(stopId), Math.sign(by))
  }

  @Action() remove(stopId: number): void {
    this.context.trips.removeStop(this.tripId, Number(stopId))
    this.dispatchSelf('toast', 'Stop removed')
  }

  @Action() async rename(): Promise<boolean> {
    await this.validate()
    this.context.trips.rename(this.tripId, this.name.trim())
    this.dispatchSelf('toast', 'Trip renamed')
    return true
  }

  @Action() deleteTrip(): void {
    this.context.trips.delete(this.tripId)
    this.redirect('/')
  }

  #stop(stop: Stop, leg: number | undefined, isLast: boolean): View {
    return html`<li key="${stop.id}">
      <div class="stop-head">
        <div class="place">
          <h3>${stop.name}</h3>
          <span class="muted">${stop.country}${leg !== undefined && ` · ${count(leg)} km`}</span>
        </div>
        <button class="icon" aria-label="Move ${stop.name} earlier" aria-disabled="${leg === undefined}" @click="move(${stop.id}, -1)">↑</button>
        <button class="icon" aria-label="Move ${stop.name} later" aria-disabled="${isLast}" @click="move(${stop.id}, 1)">↓</button>
        <button class="icon" aria-label="Remove ${stop.name}" @click="remove(${stop.id})">×</button>
      </div>
      ${component(TripStop, { stop }, { key: stop.id })}
    </li>`
  }

  #settings(): View {
    return html`
      @teleport('body')
        <dialog ref="settings" aria-labelledby="settings-title" @close="livue.resetProperty('name'); livue.clearErrors()">
          <form class="stack" @submit.prevent="save">
            <h2 id="settings-title">Trip settings</h2>
            <label>Name <input v-model="name" autofocus></label>
            <p v-if="$errors.name" class="error" role="alert">{{ $errors.name }}</p>
            <div class="row">
              <button type="button" class="danger" @click="isDeleting ? deleteTrip() : (isDeleting = true)">
                {{ isDeleting ? 'Delete for good?' : 'Delete trip' }}
              </button>
              <button type="button" @click="settings.close()">Cancel</button>
              <button class="primary">Save</button>
            </div>
          </form>
        </dialog>
      @endteleport`
  }

  render(): View {
    const { cities, trips } = this.context
    const stops = trips.stops(this.tripId)
    const legs = stops.map((stop, index) =>
      index === 0 ? undefined : kilometresBetween(stops[index - 1] as Stop, stop),
    )
    const sum = (values: (number | undefined)[]): string =>
      count(values.reduce<number>((total, value = 0) => total + value, 0))
    return html`
      <section class="card itinerary" aria-labelledby="trip-title">
        <div class="card-head">
          <h1 id="trip-title">${trips.find(this.tripId)?.name ?? 'This trip was deleted'}</h1>
          <button @click="isDeleting = false; name = ${trips.find(this.tripId)?.name ?? ''}; settings.showModal()">Settings</button>
        </div>
        <dl class="totals">
          <div><dt>Stops</dt><dd>${stops.length}</dd></div>
          <div><dt>Nights</dt><dd>${sum(stops.map(({ nights }) => nights))}</dd></div>
          <div><dt>Kilometres</dt><dd>${sum(legs)}</dd></div>
        </dl>
        ${stops.length > 0 ? routeMap(stops, cities) : html`<p class="empty">No stops yet. Find a city and add it.</p>`}
        <ol class="stops">${stops.map((stop, index) => this.#stop(stop, legs[index], index === stops.length - 1))}</ol>
        ${this.#settings()}
        <teleport-origin v-for="toast in toasts" :key="toast.id" to="toasts"><p class="toast">{{ toast.text }}</p></teleport-origin>
      </section>
      <script setup>
      const settings = ref()
      const isDeleting = ref(false)
      const toasts = reactive([])
      let lastId = 0
      livue.on('toast', (text) => {
        toasts.push({ id: ++lastId, text })
        setTimeout(() => toasts.shift(), 3000)
      })
      async function save() {
        if (await rename()) settings.value.close()
      }
      </script>`
  }
}
