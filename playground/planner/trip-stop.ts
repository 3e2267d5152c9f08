import { Component, Guarded, Live, Validate, html, type View } from 'livue/server'
import type { Stay } from './trips.js'

/** The nights and the note of one stop. Each saves itself, and follows what other people write. */
@Live('stop.{stopId}')
export class TripStop extends Component {
  @Guarded() tripId = 0
  @Guarded() stopId = 0
  @Guarded() city = ''
  @Guarded() saved: Partial<Stay> = {}
  @Validate('required|integer|between:0,365', 'Not saved: enter 0 to 365 nights.') nights = 0
  @Validate('max:200', 'Not saved: a note can have 200 characters.') note = ''

  /** Takes only what has changed in the database, so that a refused value stays to be corrected. */
  boot(): void {
    const stay = this.context.trips.stay(this.stopId) ?? this.saved
    for (const field of ['nights', 'note'] as const) {
      if (stay[field] === this.saved[field]) continue
      Object.assign(this, { [field]: stay[field] })
      this.resetValidation(field)
    }
    this.saved = stay
  }

  async updated(field: string): Promise<void> {
    const change: Partial<Stay> = await this.validateOnly(field)
    this.context.trips.updateStay(this.stopId, change)
    Object.assign(this.saved, change)
    this.$broadcast(`stop.${this.stopId}`)
    if (field === 'nights') this.$broadcast(`trip.${this.tripId}`)
  }

  render(): View {
    // Nights are sent once they are complete: on the way to 400, both 4 and 40 are valid.
    return html`
      <div class="stop-details">
        <label class="nights">
          <input type="number" min="0" max="365" v-model.live.blur="nights" @change="livue.sync()" aria-label="Nights in ${this.city}">
          {{ nights === 1 ? 'night' : 'nights' }}
        </label>
        <input v-model.live.debounce.300ms="note" placeholder="Add a note" aria-label="Note for ${this.city}">
        <p v-if="$errors.nights" class="error" role="alert">{{ $errors.nights }}</p>
        <p v-if="$errors.note" class="error" role="alert">{{ $errors.note }}</p>
      </div>`
  }
}
