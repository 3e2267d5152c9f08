import { Component, Guarded, Validate, html, type View } from 'livue/server'
import type { Stop } from './trips.js'

/** One stop of a trip. It saves itself as the user types, and keeps its state as the list is reordered. */
export class TripStop extends Component {
  @Guarded() stopId = 0
  @Guarded() city = ''
  @Validate('required|integer|min:0|max:365') nights = 0
  @Validate('max:200') note = ''

  mount({ stop }: { stop: Stop }): void {
    Object.assign(this, { stopId: stop.id, city: stop.name, nights: stop.nights, note: stop.note })
  }

  async updated(field: string): Promise<void> {
    await this.validate()
    this.context.trips.updateStop(this.stopId, this)
    if (field === 'nights') this.dispatch('nights-changed')
  }

  render(): View {
    return html`
      <div class="stop-details">
        <label class="nights">
          <input type="number" min="0" max="365" v-model.live="nights" aria-label="Nights in ${this.city}">
          {{ nights === 1 ? 'night' : 'nights' }}
        </label>
        <input v-model.live.debounce.300ms="note" placeholder="Add a note" aria-label="Note for ${this.city}">
        <p v-if="$errors.nights || $errors.note" class="error" role="alert">{{ $errors.nights || $errors.note }}</p>
      </div>`
  }
}
