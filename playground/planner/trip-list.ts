import { Component, Guarded, Live, html, type View } from 'livue/server'

/** Links to the other trips. */
@Live('trips')
export class TripList extends Component {
  @Guarded() tripId = 0

  render(): View {
    const others = this.context.trips.all().filter(({ id }) => id !== this.tripId)
    return html`
      <nav class="row trips" aria-label="Other trips">
        ${others.map(({ id, name }) => html`<a key="${id}" class="badge" href="/trips/${id}" x-navigate>${name}</a>`)}
        <form method="post" action="/trips" x-navigate><button>+ New trip</button></form>
      </nav>`
  }
}
