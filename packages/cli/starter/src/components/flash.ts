import { Component, html } from 'livue/server'

/** Shows what any component gives to `this.$flash()`. */
export class Flash extends Component {
  render() {
    return html`
      <div role="status" class="fixed inset-x-4 bottom-4 mx-auto grid max-w-sm gap-2">
        <p v-for="flash in $flash" :key="flash.id" class="card flex items-center justify-between gap-2 py-1 pr-1 pl-4 text-sm shadow-lg">
          <span class="min-w-0 wrap-anywhere" :class="{ 'text-danger': flash.kind === 'error' }">{{ flash.message }}</span>
          <button class="quiet-button" @click="flash.dismiss()">Dismiss</button>
        </p>
      </div>`
  }
}
