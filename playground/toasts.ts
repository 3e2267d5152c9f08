import { Component, html, type View } from 'livue/server'

/** Shows what any component on the page sends to the teleport target "toasts", although each has its own Vue app. */
export class Toasts extends Component {
  render(): View {
    return html`
      <div class="toasts" role="status">
        <teleport-target name="toasts" #default="toasts">
          <transition-group name="toast">
            <component v-for="toast in toasts" :key="toast.key" :is="toast.component" />
          </transition-group>
        </teleport-target>
      </div>`
  }
}
