import { setTimeout as wait } from 'node:timers/promises'
import { Component, Optimistic, State, html, js, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const SEATS = 5

class SeatBooking extends Component {
  @State() seats = 0
  @State() isFull = false

  @Optimistic(js`state.seats += $args[0]`)
  async book(count: number): Promise<void> {
    await wait(800)
    this.isFull = this.seats + count > SEATS
    if (!this.isFull) this.seats += count
  }

  render(): View {
    return html`
      <div class="stack">
        <p role="status">Seats booked: <strong>{{ seats }}</strong></p>
        <div class="row">
          <button v-for="count in [1, 2]" :key="count" @click="book(count)" v-loading.own.class="'primary'">Book {{ count }}</button>
        </div>
        <p v-if="isFull" class="error">There are only ${SEATS} seats.</p>
      </div>`
  }
}

export default {
  title: 'Optimistic updates',
  summary:
    'The count rises at once, though the server is slow. Book more than five seats, and it falls back.',
  group: 'Actions',
  components: { 'seat-booking': SeatBooking },
  view: () => html`<livue:seat-booking />`,
} satisfies Demo
