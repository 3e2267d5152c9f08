import {
  Action,
  Component,
  Confirm,
  Guarded,
  Reactive,
  Validate,
  ValidationError,
  html,
  type View,
} from 'livue/server'

/** A button, and the dialog in which a trip is renamed or deleted. */
export class TripSettings extends Component {
  @Guarded() tripId = 0
  @Reactive() savedName = ''
  @Validate('required|max:60') name = ''

  @Action() async rename(): Promise<boolean> {
    await this.validate()
    const { trips } = this.context
    if (!trips.find(this.tripId)) throw new ValidationError({ name: 'Someone has deleted this trip.' })
    trips.rename(this.tripId, this.name.trim())
    this.#announce('Trip renamed')
    return true
  }

  @Confirm('Delete this trip for everyone? This cannot be undone.')
  deleteTrip(): void {
    this.context.trips.delete(this.tripId)
    this.#announce('Trip deleted')
    this.redirect('/')
  }

  #announce(message: string): void {
    this.$flash(message)
    this.$broadcast(`trip.${this.tripId}`)
    this.$broadcast('trips')
  }

  render(): View {
    return html`
      <div>
        <button @click="open">Settings</button>
        @teleport('body')
          <dialog ref="dialog" class="settings" aria-labelledby="settings-title">
            <form class="stack" @submit.prevent="save">
              <h2 id="settings-title">Trip settings</h2>
              <label>Name <input v-model="name" autofocus></label>
              <p v-if="$errors.name" class="error" role="alert">{{ $errors.name }}</p>
              <div class="row">
                <button type="button" class="danger" @click="deleteTrip()">Delete trip</button>
                <button type="button" @click="dialog.close()">Cancel</button>
                <button class="primary">Save</button>
              </div>
            </form>
          </dialog>
        @endteleport
      </div>
      <script setup>
      const dialog = ref()
      function open() {
        name.value = savedName.value
        livue.clearErrors()
        dialog.value.showModal()
      }
      async function save() {
        if (await rename()) dialog.value.close()
      }
      </script>`
  }
}
